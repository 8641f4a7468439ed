import fc from "fast-check";
import { expect, it } from "vitest";
import { matchOf } from "../../src/answers/match.js";
import { snippetOf } from "../../src/answers/snippet.js";
import { subjectOf } from "../../src/answers/subject.js";

const snippet = (text, question) =>
  snippetOf(matchOf({ text, location: { path: "a" } }, subjectOf(question)));

it("gives whole sentences around the best one, over wrapped lines", () => {
  const filler = "The depot opens early on\nmost days of the week. ".repeat(20);
  const found = snippet(
    `${filler}Dr. Role keeps the depot\nkeys in the safe. ${filler}`,
    "Where are the depot keys?",
  );
  expect(found).toMatch(/^The depot opens.*Dr\. Role keeps the depot\nkeys in the safe\..*week\.$/s);
  expect(found.length).toBeLessThanOrEqual(320);
});

it("gives whole rows", () => {
  const rows = Array.from({ length: 90 }, (_, at) => `part p${at}\tIn stock. Ask first\t${at} kg`);
  const lines = snippet(rows.join("\n"), "How heavy is part p70?").split("\n");
  expect(lines).toContain(rows[70]);
  expect(rows).toEqual(expect.arrayContaining(lines));
});

it("finds the sentence in Chinese", () => {
  const filler = "仓库每天早上开门。".repeat(60);
  expect(snippet(`${filler}钥匙放在保险柜里。${filler}`, "钥匙在哪里？")).toMatch(
    /^仓库.*钥匙放在保险柜里。.*。$/,
  );
});

it("is verbatim, bounded and well formed, and has the match, in any text", () => {
  const run = fc.tuple(fc.constantFrom("😀", "𠮷", "x", " ", "\n", "A. ", "\t", "。"), fc.nat(300));
  const prose = fc
    .array(run, { maxLength: 6 })
    .map((runs) => runs.map(([part, times]) => part.repeat(times)).join(""));
  const property = fc.property(prose, prose, (before, after) => {
    const text = `${before} 猫 ${after}`;
    const found = snippet(text, "猫");
    expect(text).toContain(found);
    expect(found).toContain("猫");
    expect(found.isWellFormed() && found.length <= 400).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

it("takes a common word for a name where it is written as one", () => {
  const others = "June\tSales\t20\n".repeat(60);
  expect(snippet(`${others}May\tSales\t31\n${others}`, "What were sales in May?")).toContain("May");
});
