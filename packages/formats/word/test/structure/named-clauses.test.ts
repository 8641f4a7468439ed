import { describe, expect, it } from "vitest";
import { centredBold, duty, places, TAB } from "../contract.js";
import { chunks } from "../docx.js";
import { heading, p } from "../markup.js";

const letter = (mark: string, topic: string) => p(`(${mark})`, TAB, duty(topic));

describe("a typed number after a word", () => {
  it.each([
    ["Section 2.02. Interest. ", "2.02"],
    ["SECTION 2.02\tInterest. ", "2.02"],
    ["Clause 4.1 ", "4.1"],
    ["Article IV – ", "Article IV"],
    ["Section 5 Interest Rate. ", "Section 5"],
    ["§ 3 (1) ", "§ 3"],
    ["Art. 12a. ", "Art. 12a"],
    ["Статья 7. ", "Статья 7"],
  ])("is a clause's: %j", async (opening, clause) => {
    expect(await places([p(opening + duty("own")), letter("a", "inner")])).toEqual({
      own: clause,
      inner: `${clause}(a)`,
    });
  });

  it.each([
    "Section 2.02 shall survive. ",
    "Section 2.02(a) is amended. ",
    "Clause 4.1 (Fees) applies. ",
    "Sections 2 and 3 apply. ",
    "Article 5 GDPR applies. ",
    "§ 823 Abs. 1 gilt. ",
    "Note 1: ",
    "Figure 2.1. ",
  ])("is none in %j", async (opening) => {
    expect(await places([p(opening + duty("own"))])).toEqual({ own: "" });
  });

  it("keeps its word in a heading", async () => {
    expect(await places([heading(1, "Section 2.02. Interest"), letter("a", "rate")])).toEqual({
      rate: "Section 2.02(a), Section 2.02. Interest",
    });
  });

  it("ends at the next of its kind, even under a heading", async () => {
    const body = [
      heading(1, "Section 1. Rent"),
      letter("a", "rent"),
      p(`Section 2. ${duty("term")}`),
      p(duty("more")),
    ];
    expect(await places(body)).toMatchObject({
      rent: expect.stringMatching(/^Section 1\(a\),/),
      more: expect.stringMatching(/^Section 2,/),
    });
  });

  it("is cited under its article", async () => {
    const article = (numeral: string, number: number) =>
      centredBold(`ARTICLE ${numeral}`) +
      centredBold("LOANS") +
      p(`Section ${number}.01. ${duty("a")}`) +
      p(`Section ${number}.02. ${duty("b")}`) +
      letter("a", "c");
    expect((await chunks(article("I", 1) + article("II", 2))).at(-1)?.citation).toBe(
      "test.docx, clauses 2.01 to 2.02(a), ARTICLE II LOANS",
    );
  });
});
