import { DocumentReader } from "@citable/core";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";

const asRecords = (words) =>
  words
    .split(" ")
    .map((word, at) => `${at};Category A;${word};1966;open`)
    .join("\n");

describe("code pages of short values among ASCII", () => {
  it.each([
    ["windows-1250", "Kolín Sázava Benešov Týnec Zruč Čerčany Přerov Třebíč Děčín Žatec Kroměříž"],
    ["windows-1250", "Łódź Kraków Gdańsk Poznań Białystok Częstochowa Świnoujście"],
    ["windows-1250", "Győr Pécs Gödöllő Hódmezővásárhely Nagykőrös Fűzfő"],
    ["windows-1250", "Čakovec Đakovo Šibenik Varaždin Poreč Metković"],
    ["windows-1250", "Braşov Timişoara Bacău Constanţa Târgovişte Călăraşi"],
    ["windows-1254", "İzmir Muğla Eskişehir Çankırı Diyarbakır Gümüşhane"],
    ["windows-1257", "Šiauliai Klaipėda Panevėžys Kėdainiai Plungė Biržai Rūdiškės"],
    ["windows-1252", "Malmö Zürich São Genève Tromsø Málaga Århus Besançon Logroño Köln"],
    ["windows-1252", "Tromsø Bodø Ålesund Bærum Gjøvik"],
    ["windows-1252", "Genève Orléans Nîmes Sète Liège Besançon"],
    ["windows-1252", "Forlì Cantù città perché Nardò è"],
    ["windows-1252", "Reykjavík Ísafjörður Þorlákshöfn Húsavík Garðabær"],
    ["windows-1252", "Genève Tromsø Málaga Orléans Köln"],
    ["macintosh", "Supplément réanimation inférieur à prélèvement égal"],
    ["windows-1251", "Москва Казань Пермь Самара"],
  ])("reads %s: %s", async (encoding, words) => {
    const text = asRecords(words);
    const document = await new DocumentReader().readDocument(iconv.encode(text, encoding), { name: "a.txt" });
    expect([document.metadata.encoding, document.blocks[0].content]).toEqual([encoding, text]);
  });
});
