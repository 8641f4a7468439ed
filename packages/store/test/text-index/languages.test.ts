import { createReader } from "citable";
import { expect, it } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { languageOf } from "../../src/text-index/language/detect.js";
import { spellingsOf } from "../../src/text-index/language/spelling.js";

const reader = createReader();

/** A text, a question in other forms of its words, and one such word. */
const TEXTS = {
  de: ["Die Verträge können gekündigt werden.", "Wie kann ich den Vertrag kündigen?", "kündigen"],
  es: ["Los trabajadores viajaron por las ciudades del norte.", "¿Cuándo viaja la trabajadora?", "viajar"],
  fr: ["Les chevaux sont nourris dans une écurie.", "Comment nourrir un cheval ?", "cheval"],
  it: ["Le fatture sono pagate dalla banca ogni mese.", "Chi deve pagare la fattura?", "fattura"],
  pt: ["As encomendas não são enviadas ao domingo.", "Quando posso enviar uma encomenda?", "enviar"],
  nl: ["De fietsen worden niet in het gebouw gestald.", "Waar mag ik mijn fiets zetten?", "fiets"],
  sv: ["Bilarna är parkerade bakom huset och får inte flyttas.", "Vem ska flytta bilen?", "bilen"],
  fi: ["Kirjastossa ei ole kahvilaa, mutta se on auki.", "Missä on kirjasto?", "kirjasto"],
  tr: [
    "Sözleşmeler bir ay içinde ve yazılı olarak feshedilir.",
    "Sözleşmeyi nasıl feshederim?",
    "SÖZLEŞMENİN",
  ],
  pl: ["Umowy są podpisywane przez dyrektora oraz księgową.", "Kto podpisuje umowę?", "umowa"],
  ru: ["Договоры расторгаются по заявлению сотрудников.", "Как сотруднику расторгать договор?", "договора"],
  ar: ["يحصل الموظفون على الإجازات في الصيف.", "متى إجازة الموظف؟", "للموظف"],
  el: ["Οι λογαριασμοί πληρώνονται κάθε μήνα.", "Πότε πληρώνεται ο λογαριασμός;", "λογαριασμού"],
  hi: ["लड़कियों ने किताबें पढ़ीं।", "किताब किसने पढ़ी?", "किताबों"],
};

it.each([
  ["The son of a man will die in the war.", "en"],
  ["Die Frist ist nicht mit dem Schreiben abgelaufen.", "de"],
  ["Los hijos son de la ciudad y están sin casa.", "es"],
  ["cold war", ""],
  ["die in war", ""],
  ["Name\tState\nAna de la Cruz\tDE\nLi Wei\tAL", ""],
  [
    "Die Frist ist mit dem Brief abgelaufen, und wir haben nicht gezahlt. The term of this is over, and we have not paid for it as they had said that we would.",
    "de",
  ],
])("takes %j for the language %j", (text, language) => {
  expect(languageOf(spellingsOf(text))).toBe(language);
});

onEachDatabase(({ newStore }) => {
  async function storeWith(files, options = {}) {
    const store = await newStore();
    await store.sync(reader, folderWith(files), options);
    const find = async (query) => (await store.search(query)).map((hit) => hit.location.path);
    const cited = async (question) => (await store.ask(question)).sources.map(({ filename }) => filename);
    return { store, find, cited };
  }

  it("finds and cites other forms of a word in each language of one store", async () => {
    const files = Object.entries(TEXTS).map(([language, [text]]) => [`${language}.txt`, text]);
    const { find, cited } = await storeWith(Object.fromEntries(files));
    for (const [language, [, question, word]] of Object.entries(TEXTS))
      for (const query of [question, word]) {
        expect.soft((await find(query))[0], query).toBe(`${language}.txt`);
        expect.soft(await cited(query), query).toEqual([`${language}.txt`]);
      }
  });

  it("finds other forms in rows that do not tell their language, after the exact form", async () => {
    const { find, cited } = await storeWith({
      "a.csv": "Art,Anzahl\nVerträge,12\nRechnungen,7\n",
      "b.csv": "Art,Anzahl\nRechnung,3\nMahnung,9\n",
      "c.csv": "Item,Count\nCar,3\nContrast dye,9\n",
    });
    expect(await find("Vertrag")).toEqual(["a.csv"]);
    expect(await cited("Wie viele Mahnungen gibt es?")).toEqual(["b.csv"]);
    expect(await find("Rechnung")).toEqual(["b.csv", "a.csv"]);
    for (const query of ["care", "contract"]) expect(await find(query), query).toEqual([]);
  });

  it("takes no English word for evidence of a shorter one that it starts with", async () => {
    const { cited } = await storeWith({
      "en.csv": "Item,Count\nCorner,2\nStatement,4\nPaint,2\nTablet,1\n",
      "de.csv": "Art,Anzahl\nHäuser,12\nHunde,7\nRechnungen,3\n",
    });
    for (const question of ["Is corn sold?", "state", "pain", "table"])
      expect(await cited(question), question).toEqual([]);
    for (const question of ["Haus", "Der Hund", "Rechnung"])
      expect(await cited(question), question).toEqual(["de.csv"]);
  });

  it("reads a short sentence in the language of its chunk", async () => {
    const { cited } = await storeWith({
      "pl.txt":
        "Regulamin jest ważny od stycznia oraz dla wszystkich, którzy są tu. Umowy podpisuje dyrektor.",
      "id.txt": "Dokumen ini adalah untuk semua staf dan tidak dengan biaya. Pembayaran dilakukan bulanan.",
    });
    expect(await cited("umowa")).toEqual(["pl.txt"]);
    expect(await cited("membayar")).toEqual(["id.txt"]);
  });

  it("matches names, English words and words without accents in any language", async () => {
    const { find } = await storeWith({
      "de.txt": "Die Kündigung wird von Siemens mit den Updates für Müller geprüft.",
      "es.txt": "La terminación del contrato con Siemens fue en Málaga.",
      "ru.txt": "Новый договор с Siemens ещё не подписан.",
      "tr.txt": "Siemens ile sözleşme bu yıl Işıklar için yapıldı.",
    });
    expect(await find("siemens")).toHaveLength(4);
    for (const query of ["kundigung", "muller", "update"])
      expect(await find(query), query).toEqual(["de.txt"]);
    for (const query of ["terminacion", "MALAGA"]) expect(await find(query), query).toEqual(["es.txt"]);
    for (const query of ["sozlesme", "isiklar"]) expect(await find(query), query).toEqual(["tr.txt"]);
    expect(await find("еще")).toEqual(["ru.txt"]);
  });

  it("discounts a word only in the languages where it is a function word", async () => {
    const { find, cited } = await storeWith({
      "de.txt": "Die Lage war ruhig, und die Stadt war leer, als die Post kam.",
      "es.txt": "Los precios son altos y son sin impuestos para el cliente.",
      "en.txt": "It is a sin that his son had to die in the war, as they said at the time.",
      "fr.txt": "Le prix de l'or est fixé dans une banque.",
      "fr2.txt": "Le prix de l'eau est fixé dans une loi.",
    });
    for (const query of ["die", "war", "sin", "son", "Did the son die?", "men die in war"]) {
      expect((await find(query))[0], query).toBe("en.txt");
      expect(await cited(query), query).toEqual(["en.txt"]);
    }
    expect(await find("war")).toEqual(["en.txt", "de.txt"]);
    expect((await find("Wie war die Lage?"))[0]).toBe("de.txt");
    expect((await find("Quel est le prix de l'or ?"))[0]).toBe("fr.txt");
  });

  it("takes no function word for evidence", async () => {
    const { cited } = await storeWith({
      "de.txt": "Der Hund ist mit dem Ball im Garten.",
      "ru.txt": "Как он это сделал?",
    });
    for (const question of ["Wo ist der Vertrag?", "Der Vertrag", "Как это оплатить?"])
      expect(await cited(question), question).toEqual([]);
  });

  it("matches words that are joined on one side and apart on the other", async () => {
    const { find, cited } = await storeWith({
      "a.txt": "PetCare sales rose.",
      "b.txt": "We sell dog food.",
      "c.txt": "Call parseXMLFile for order INV2041.",
      "d.txt": "See ticket AB-77 on the helpdesk.",
      "e.txt": "A script for a dog.",
      "f.txt": "Write it in javascript.",
    });
    const cases = {
      "a.txt": ["pet care", "petcare", "PetCare", '"pet care"'],
      "b.txt": ["DogFood", "dogFood"],
      "c.txt": ["xml file", "parse_xml_file", "INV-2041", "inv 2041", "2041"],
      "d.txt": ["AB77", "help desk"],
      "f.txt": ["JavaScript"],
    };
    for (const [path, queries] of Object.entries(cases))
      for (const query of queries) {
        expect(await find(query), query).toEqual([path]);
        expect(await cited(query), query).toEqual([path]);
      }
  });
});
