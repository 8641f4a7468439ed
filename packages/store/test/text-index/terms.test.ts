import { describe, expect, it } from "vitest";
import { analysisOf } from "../../src/text-index/analysis.js";
import { storedAnalysis, storedWords } from "../../src/text-index/stored-words.js";
import { termsOf } from "../../src/text-index/terms.js";
import { LOTS, tokenOf, tokensOf } from "../../src/text-index/tokens.js";

const analysed = (text, path = "") => analysisOf({ path, headingPath: [], text, markdown: text });

// These values are in users' databases. A change to one needs a migration.
describe("the stored format", () => {
  it.each([
    ["The company’s policies were running", "the|compani|polici|were|run"],
    ["Café STRAẞE Łódź İzmir ﬁle Ｗｉｄｅ１２", "cafe|strass|lodz|izmir|file|wide12"],
    ["ΟΔΟΣ οδός Ёлка", "οδοσ|οδοσ|елка"],
    ["co\u00adoperate cafe\u0301s Acme™", "cooper|cafe|acm|tm"],
    ["1,200.50 under 3.1(a), 1,2", "1200|1200 .50|under|under 3|3|3 .1|a|a 1|1|2"],
    ["max_retry_count ops@example.com A320", "max|retri|count|op|exampl|com|a320"],
    ["مُحَمَّد ١٢ שָׁלוֹם", "محمد|محمد 12|12|שלום"],
    ["किताब कुतुब", "किताब|कुतुब"],
    ["北京的API", "北|北 京|京|京 的|的|api"],
    ["ｶﾞｽ", "ガ|ガ ス|ス"],
    ["서울은", "서|서 울|울|울 은|은"],
    ["น้ำ", "น้ํ|น้ํ า|า"],
    ["\0 \ud800 *-: 🙂", ""],
  ])("has these terms for %j", (text, terms) => {
    expect(termsOf(text).join("|")).toBe(terms);
  });

  it("cuts a very long word into pieces", () => {
    expect(termsOf("7".repeat(130)).map((term) => term.length)).toEqual([64, 64, 2]);
  });

  it("keeps a chunk's path, headings and text apart", () => {
    const analysis = analysed("It is in the PetCare plan", "hr/Leave.pdf");
    const words = storedWords(analysis);
    expect(words).toBe(" hr leav \n\n it is in the petcar plan ! pet care \n\n\n\n\n");
    expect(storedAnalysis({ ...analysis, words })).toEqual(analysis);
  });

  it("has these languages and stems", () => {
    const texts = [
      "Die Verträge können gekündigt werden",
      "Los trabajadores viajaron por las ciudades",
      "Sözleşmeler bir ay için yazılı",
      "Новые договоры Siemens",
      "الموظفون",
      "Verträge 12",
    ];
    const stemmed = texts
      .map((text) => analysed(text))
      .map(({ language, stems }) => `${language}: ${stems[2].join(" ")}`);
    expect(stemmed).toMatchInlineSnapshot(`
      [
        "de: die vertrag konn kundig werd",
        "es: los trabaj viaj por las ciudad",
        "tr: sozle bir ay ic yazil",
        ": нов догов siem siemens siemen",
        ": موظف",
        ": vertrag vertrage",
      ]
    `);
    expect(tokensOf(analysed("Verträge"), LOTS - 1)).toMatchInlineSnapshot(`
      [
        1223021622,
        1223021623,
        1223021624,
        -881398217,
        -881398216,
        -881398215,
        -1036754716,
        -1036754715,
        -1036754714,
      ]
    `);
  });

  it("has these tokens", () => {
    expect(tokensOf(analysed("days 北京"), LOTS / 5)).toMatchInlineSnapshot(`
      [
        1792609174,
        1792609175,
        1792609176,
        183841579,
        183841580,
        183841581,
        -1479376175,
        -1479376174,
        -1479376173,
        -1210351705,
        -1210351704,
        -1210351703,
        -1796305767,
        -1796305766,
        -1796305765,
        -418584903,
        -418584902,
        -418584901,
        -238106020,
      ]
    `);
  });

  it("lists a chunk under the token of each of its terms", () => {
    const text = "Clause 3.1.2 covers 北京市";
    expect(tokensOf(analysed(text), 0)).toEqual(
      expect.arrayContaining(termsOf(text).map((term) => tokenOf(term, 0))),
    );
  });
});
