import { expect, it } from "vitest";
import { reportOf } from "../../src/ingest/report.js";

const warning = (at) => ({
  code: "corrupt",
  message: `Entry ${at} is damaged. ${"x".repeat(at === 0 ? 1e6 : 0)}`,
});
const resultOf = (count, isBroken) => {
  const entries = Array.from({ length: count }, (_, at) => ({
    path: `a.zip::${at}.md`,
    chunkCount: isBroken(at) ? 0 : 1,
    warnings: isBroken(at) ? [warning(at)] : [],
  }));
  return { superseded: false, chunks: {}, entries, warnings: entries.flatMap(({ warnings }) => warnings) };
};

it("lists a small archive whole", () => {
  const { superseded, ...result } = resultOf(20, (at) => at === 3);
  expect(reportOf({ superseded, ...result }, 1)).toEqual(result);
});

it("lists the entries that failed before the others, and says how many are left out", () => {
  const { entries, warnings } = reportOf(
    resultOf(100_000, (at) => at === 99_999),
    1,
  );
  expect([entries.length, entries.at(-1).path]).toEqual([1000, "a.zip::99999.md"]);
  expect(warnings.at(-1)).toEqual({
    code: "report_shortened",
    message: "99000 of 100000 entries are not listed, 0 of them with warnings.",
  });
});

it.each([1, 100])("keeps a batch of %i archives small when all 100,000 entries fail", (files) => {
  const report = reportOf(
    resultOf(100_000, () => true),
    files,
  );
  expect(JSON.stringify(report).length * files).toBeLessThan(500_000);
  expect(report.warnings.filter(({ code }) => code === "report_shortened")).toHaveLength(2);
});
