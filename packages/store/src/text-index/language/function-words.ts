import { fold } from "../fold.js";
import type { LatinLanguage, ScriptLanguage } from "./stemmers.js";
import * as listed from "./stop-lists.js";

/** A language that has function words here. */
export type Language = LatinLanguage | ScriptLanguage;

const split = (words: string) => words.split(/\s+/);

/** Some lists also hold the commonest nouns and verbs, such as "acuerdo", which are longer than function words. */
const short = (list: readonly string[], letters = 4) => list.filter((word) => fold(word).length <= letters);

/** A published list, with the words of asking that it lacks, and without those that can be a subject. */
function mended(list: readonly string[], added: string, removed = ""): string[] {
  const subjects = new Set(split(removed));
  return [...list.filter((word) => !subjects.has(word)), ...split(added)];
}

/** A function, so that importing the store does not pay for the lists. */
const functionWords = (): Record<Language, readonly string[]> => ({
  en: split(`a an the and or but if of to in on at by for from with as into about than that this these those there
    is are was were be been being am do does did doing has have had having can could should would i me my we our you your he his she her
    it its they their them what which who whom whose when where why how many much`),
  de: mended(
    listed.german,
    `wer wen wem wessen wann warum wieso weshalb woher wohin womit wofür wodurch worauf worin wovon wozu viele
    wieviel dass wurde wurden worden darf dürfen müssen gibt beim`,
    "weg",
  ),
  es: mended(
    short(listed.spanish),
    `cuáles quién quiénes cuándo dónde adónde cuánto cuánta cuántos cuántas porque sobre entre desde hasta hacia
    durante contra según también están estaba estaban fueron había tiene tienen puede pueden puedo estos estas ellos`,
    "día días dia dias dos tres seis ocho fin país pais paìs uso usa usan usar usas lado modo mal bien bajo gran",
  ),
  fr: mended(
    listed.french,
    "quoi quand où comment combien pourquoi lequel laquelle dont peut puis être",
    "été",
  ),
  it: mended(listed.italian, "cosa quando qual quali essere può posso"),
  pt: mended(listed.portuguese, "é ser onde quais quanto quanta quantos quantas porque pode posso sobre"),
  nl: mended(listed.dutch, "waar wanneer waarom welk welke hoeveel werden mag"),
  sv: mended(listed.swedish, "många får ska"),
  da: mended(listed.danish, "hvem hvornår hvordan hvorfor hvilken hvilket hvilke kan"),
  no: mended(listed.norwegian, "hvilket"),
  fi: mended(listed.finnish, "milloin missä miten kuinka paljonko montako"),
  hu: mended(
    short(listed.hungarian),
    "mikor miért hogyan melyik milyen mennyi",
    "bal cikk év éve évek éves évi ezer",
  ),
  ro: mended(short(listed.romanian), "pentru fost despre", "doi două trei opt zece zero zi timp dată"),
  tr: mended(
    short(listed.turkish),
    `hangi hangisi hangisidir nedir neydi neler nelerdir neyi neye kaç kaçtır kimdir kimdi kimin nasıl neden nerede
    nereye nereden niçin zaman kadar olarak olduğu sonra tarafından ancak`,
    "iki üç dört beş altı yedi on kırk elli yüz bin ilk iyi",
  ),
  id: mended(
    short(listed.indonesian),
    "siapa kapan berapa bagaimana mengapa apakah adalah dengan untuk dalam tidak",
  ),
  ga: mended(short(listed.irish), "cad cé cá cathain conas"),
  lt: short(listed.lithuanian),
  sr: mended(
    short(listed.serbian),
    "je su se da na za od sa ili ne ko što gdje kada koliko zašto",
    "broj dana",
  ),
  ca: split(`el la els les un una uns de del dels al als amb per que què qui quan on com quin quina quins quines quant
    quants és són va van ser ha han es en no més però també aquest aquesta això seu seva hi ho pot`),
  cs: split(`a v ve na se je jsou byl byla bylo být že do od pro po při ze za jako ale nebo také jak co kdo kde kdy
    proč kolik který která které jaký jaká jaké to tento jeho není by lze může pokud`),
  pl: split(`i w we na się jest są był była było być że do od dla po przy przez ze za jako ale lub oraz jak co kto
    gdzie kiedy dlaczego ile który która które jaki jaka jakie czy to ten tego jego nie można może aby`),
  ru: mended(
    listed.russian,
    `это эта сколько почему откуда каков какова каково каковы какое какие каком каким каких какую какого какому какими кем
    кого кому чему чей который которая которое которые которых является также могу`,
    "человек жизнь один два три",
  ),
  ar: mended(
    short(listed.arabic, 3),
    "ما ماذا لماذا متى أين كيف كم هل هو هي التي الذي الذين كانت يمكن يمكنني خلال عندما",
    "عام سنة عدد قوة عين أب أخ أم صفر عشر الف اول يوم",
  ),
  el: mended(listed.greek, "τι πότε πού πόσο πόσα πόσοι πόσες γιατί ήταν ένα μια τις τους στα στις στους"),
  hy: listed.armenian,
  hi: mended(listed.hindi, "में की के क्या कब कहाँ कहां क्यों कैसे कितने कितनी किसने किसके गई गए", "घर वर्ग दो"),
  ta: listed.tamil,
});

let languagesByWord: Map<string, Language[]> | undefined;

/** The languages in which a folded word only shapes a sentence, as "what" and "the" do. */
export function functionWordIn(folded: string): readonly Language[] {
  if (!languagesByWord) {
    languagesByWord = new Map();
    for (const [language, words] of Object.entries(functionWords()))
      for (const word of new Set(words.map(fold)))
        languagesByWord.set(word, [...(languagesByWord.get(word) ?? []), language as Language]);
  }
  return languagesByWord.get(folded) ?? [];
}
