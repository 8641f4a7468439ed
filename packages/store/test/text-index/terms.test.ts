import { describe, expect, it } from "vitest";
import { fieldsOf, storedFields, storedWords } from "../../src/text-index/stored-words.js";
import { termsOf } from "../../src/text-index/terms.js";
import { LOTS, tokenOf, tokensOf } from "../../src/text-index/tokens.js";

// These values are in users' databases. A change to one needs a migration.
describe("the stored format", () => {
  it.each([
    ["The company’s policies were running", "the|compani|polici|were|run"],
    ["Café STRAẞE Łódź İzmir ﬁle Ｗｉｄｅ１２", "cafe|strass|lodz|izmir|file|wide12"],
    ["ΟΔΟΣ οδός Ёлка", "οδοσ|οδοσ|елка"],
    ["co\u00adoperate cafe\u0301s Acme™", "cooper|cafe|acm|tm"],
    ["1,200.50 under 3.1(a), 1,2", "1200|1200 .50|under|3|3 .1|a|1|2"],
    ["max_retry_count ops@example.com A320", "max|retri|count|op|exampl|com|a320"],
    ["مُحَمَّد ١٢ שָׁלוֹם", "محمد|12|שלום"],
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
    const fields = fieldsOf("hr/Leave.pdf", [], "Ten days");
    expect(storedWords(fields)).toBe(" hr leav \n  \n ten day ");
    expect(storedFields(storedWords(fields))).toEqual(fields);
  });

  it("has these tokens", () => {
    expect(tokensOf(fieldsOf("", [], "days 北京"), LOTS / 5)).toMatchInlineSnapshot(`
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
        -238106020,
      ]
    `);
  });

  it("lists a chunk under the token of each of its terms", () => {
    const text = "Clause 3.1.2 covers 北京市";
    expect(tokensOf(fieldsOf("", [], text), 0)).toEqual(
      expect.arrayContaining(termsOf(text).map((term) => tokenOf(term, 0))),
    );
  });
});
