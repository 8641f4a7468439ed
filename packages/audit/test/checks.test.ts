import { auditChunks } from "@citable/audit";
import { describe, expect, it } from "vitest";
import { checked, chunksWith, codesOf, writer } from "./samples.js";

const manifest = [..."abcd"].map((name) => ({ source: `${name}.pdf`, pages: 25 }));
const append = (tail) => (chunk) => ({ text: `${chunk.text} ${tail} The end is here.` });

it("passes clean input on all eleven checks, with nothing to report", async () => {
  const report = await auditChunks(chunksWith(), { manifest });
  expect(report.executive_summary).toEqual({
    overall_status: "PASS",
    chunk_count: 100,
    check_counts: { PASS: 11, WARN: 0, FAIL: 0 },
    not_evaluated: [],
  });
  expect(report.checks.map(({ check }) => check).join(" ")).toBe(
    "input_summary metadata_completeness document_coverage page_coverage chunk_length ocr_noise " +
      "duplicate_chunks source_distribution chunk_overlap encoding_health split_quality",
  );
  expect(report.checks.flatMap(codesOf)).toEqual([]);
});

it("fails with no chunks, and says that the other checks did not run", async () => {
  const { checks, executive_summary } = await auditChunks([]);
  expect([checks[0].status, executive_summary.overall_status]).toEqual(["FAIL", "FAIL"]);
  expect(executive_summary.not_evaluated).toHaveLength(10);
});

const METADATA = { 5: "PASS", 6: "WARN", 20: "WARN", 21: "FAIL" };
const NOISE = { 1: "WARN", 20: "WARN", 21: "FAIL" };
const ENCODING = { 4: "PASS", 5: "WARN", 19: "WARN", 20: "FAIL" };
const SPLIT = { 9: "PASS", 10: "WARN", 29: "WARN", 30: "FAIL" };
const misread = (text) => Buffer.from(text).toString("latin1");

describe.each([
  ["metadata_completeness", "missing_source", () => ({ source: " " }), METADATA],
  ["metadata_completeness", "missing_page", () => ({ page: null }), METADATA],
  ["chunk_length", "empty", () => ({ text: " \n" }), { 1: "WARN", 10: "WARN", 11: "FAIL" }],
  ["chunk_length", "too_short", () => ({ text: "A".repeat(79) }), { 1: "WARN", 90: "WARN" }],
  ["chunk_length", "too_long", () => ({ text: "A".repeat(1501) }), { 1: "WARN", 90: "WARN" }],
  ["ocr_noise", "replacement_characters", append("a\uFFFDb\uFFFDc\uFFFD"), NOISE],
  ["ocr_noise", "junk_run", append("~^%#@!&*"), NOISE],
  ["ocr_noise", "junk_run", append("(cid:3)(cid:71)(cid:12)"), NOISE],
  ["ocr_noise", "unprintable", append("\uE001".repeat(40)), NOISE],
  ["encoding_health", "nul", append("\0"), { 1: "FAIL" }],
  ["encoding_health", "bom", ({ text }) => ({ text: `\uFEFF${text}` }), ENCODING],
  ["encoding_health", "control", append("\x07"), ENCODING],
  ["encoding_health", "mojibake", append("itâ€™s"), ENCODING],
  ...["café", "voilà ", "£5", "Привет", "中文字", "był"].map((word) => [
    "encoding_health",
    "mojibake",
    append(misread(word)),
    { 5: "WARN" },
  ]),
  ["split_quality", "starts_mid_sentence", ({ text }) => ({ text: text.slice(4) }), SPLIT],
  ["split_quality", "ends_mid_sentence", ({ text }) => ({ text: `${text} The rest of` }), SPLIT],
  ["split_quality", "ends_mid_sentence", () => ({ text: "会议已经结束。我们下一步将讨论明年的" }), SPLIT],
  ["split_quality", "bare_page_number", ({ text }) => ({ text: `${text}\n\n17` }), SPLIT],
  ["split_quality", "bare_page_number", () => ({ text: "Page 3 of 12" }), SPLIT],
  ["split_quality", "contents_lines", () => ({ text: "1. Scope ........ 3\n2. Terms . . . . . 7" }), SPLIT],
  ["split_quality", "contents_lines", () => ({ text: "Scope\t3\n\nTerms\t7\n\nFees\t9" }), SPLIT],
])("%s, on chunks with %s (case %#)", (name, code, change, statuses) => {
  it.each(Object.entries(statuses))("at %s in 100 gives %s", async (count, status) => {
    const check = await checked(name, chunksWith(Number(count), change));
    const { evidence, evidence_omitted } = check.issues.find((issue) => issue.code === code);
    expect([check.status, evidence.length + evidence_omitted]).toEqual([status, Number(count)]);
    expect(evidence[0]).toMatchObject({ chunk_id: "c0", line: 1 });
  });
});

it("takes 80 and 1,500 characters, and two U+FFFD, as sound", async () => {
  const texts = ["A".repeat(80), "😀".repeat(1500), `${"A".repeat(80)}\uFFFD\uFFFD`];
  const chunks = chunksWith(3, (_, at) => ({ text: texts[at] }));
  for (const name of ["chunk_length", "ocr_noise"]) expect(codesOf(await checked(name, chunks))).toEqual([]);
});

describe.each([
  ["exact", (text) => ` ${text.toUpperCase()}`],
  ["near", (text) => `${text} Yes.`],
])("%s duplicates", (kind, copy) => {
  it.each(Object.entries({ 4: "PASS", 5: "WARN", 29: "WARN", 30: "FAIL" }))(
    "in %s pairs give %s",
    async (count, status) => {
      const sound = chunksWith();
      const chunks = chunksWith(Number(count), (_, at) => ({ text: copy(sound[at + 50].text) }));
      const check = await checked("duplicate_chunks", chunks);
      expect([check.status, check.metrics[`${kind}_pairs`]]).toEqual([status, Number(count)]);
      expect(check.issues[0].evidence[0]).toMatchObject({ chunk_id: "c50", other: { chunk_id: "c0" } });
    },
  );
});

it("warns of a source with over 80% of the chunks", async () => {
  const withShare = (count) => chunksWith(count, () => ({ source: "big.pdf" }));
  expect((await checked("source_distribution", withShare(80))).status).toBe("PASS");
  const { status, issues } = await checked("source_distribution", withShare(81));
  expect([status, issues[0].evidence[0].source]).toEqual(["WARN", "big.pdf"]);
});

describe("overlap", () => {
  const windows = (units, stride, pairs, joint) =>
    Array.from({ length: pairs + 1 }, (_, at) => ({
      source: "a.pdf",
      text: units.slice(at * stride, at * stride + 10).join(joint),
    }));
  const { sentence, random, word } = writer();
  const han = () => `${String.fromCharCode(...Array.from({ length: 15 }, () => 0x4e00 + random() * 2000))}。`;
  describe.each([
    ["prose", sentence, " "],
    ["Chinese", han, ""],
    ["rows", () => `| ${word()} | ${Math.floor(random() * 1e6)} | ${word()} | ${word()} |`, "\n"],
  ])("of %s", (_, make, joint) => {
    const units = Array.from({ length: 200 }, make);
    it.each([
      [2, 1, "PASS"],
      [3, 3, "WARN"],
      [14, 1, "WARN"],
      [15, 1, "FAIL"],
      [30, 3, "WARN"],
      [30, 6, "PASS"],
    ])("in %i pairs, %i tenths apart, gives %s", async (pairs, stride, status) => {
      expect((await checked("chunk_overlap", windows(units, stride, pairs, joint))).status).toBe(status);
    });
  });

  it("is not sought across sources", async () => {
    const text = sentence();
    const chunks = Array.from({ length: 20 }, (_, at) => ({ source: `${at}.pdf`, text }));
    expect((await checked("chunk_overlap", chunks)).metrics.overlapping_pairs).toBe(0);
  });
});

describe("coverage", () => {
  it("says that it was not checked without a manifest", async () => {
    const { checks, executive_summary } = await auditChunks(chunksWith());
    expect(executive_summary.not_evaluated).toEqual(["document_coverage", "page_coverage"]);
    expect(checks[2]).toMatchObject({ evaluated: false, summary: expect.stringContaining("Not checked") });
  });

  it("fails on a listed document with no chunks, and warns of an unlisted source", async () => {
    const missing = await checked("document_coverage", chunksWith(), {
      manifest: [...manifest, { source: "e.pdf" }],
    });
    expect([missing.status, missing.issues[0].evidence[0].source]).toEqual(["FAIL", "e.pdf"]);
    const unlisted = await checked("document_coverage", chunksWith(), { manifest: manifest.slice(1) });
    expect([unlisted.status, unlisted.issues[0].evidence[0].source]).toEqual(["WARN", "a.pdf"]);
  });

  it("matches a listed name to the one path that ends in it, and to none of two", async () => {
    const from = (...sources) => sources.map((source) => ({ source, text: "Text." }));
    const options = { manifest: [{ source: "./a.pdf" }] };
    expect((await checked("document_coverage", from("C:\\in\\a.pdf"), options)).status).toBe("PASS");
    expect((await checked("document_coverage", from("x/a.pdf", "y/a.pdf"), options)).status).toBe("FAIL");
  });

  it.each([
    [5, [1, "2", "3-5"], "PASS", undefined],
    [6, [1, 2, 5], "FAIL", "Pages 3-4, 6."],
    [[2, 4], [2, 4], "PASS", undefined],
    [[2, "4"], [2], "FAIL", "Page 4."],
    [2, [1, 2, 9], "WARN", "Page 9."],
    [1e12, [1], "FAIL", "Pages 2-1000000000000."],
    [2, [null], "FAIL", "Pages 1-2. Its chunks give no page."],
  ])("of the pages %j by chunks on %j gives %s", async (pages, cited, status, detail) => {
    const chunks = cited.map((page) => ({ source: "a.pdf", page, text: "Text." }));
    const check = await checked("page_coverage", chunks, { manifest: [{ source: "a.pdf", pages }] });
    expect([check.status, check.issues[0]?.evidence[0].detail]).toEqual([status, detail]);
  });
});

describe("options", () => {
  it("move a threshold, and the report records it", async () => {
    const report = await auditChunks(chunksWith(), { thresholds: { chunk_length: { max_chars: 100 } } });
    expect(report.checks[4].metrics.long_chunks).toBe(100);
    expect(report.metadata.thresholds.chunk_length).toMatchObject({ min_chars: 80, max_chars: 100 });
  });

  it.each([
    [{ thresholds: { length: {} } }, "thresholds has no option length"],
    [
      { thresholds: { chunk_length: { constructor: 1 } } },
      "thresholds.chunk_length has no option constructor",
    ],
    [{ thresholds: { ocr_noise: { fail_share: 20 } } }, "a share from 0 to 1, not 20"],
    [{ thresholds: { chunk_overlap: { ngram: "4" } } }, "ngram of thresholds.chunk_overlap"],
    [{ manifest: {} }, "must be an array"],
    [{ manifest: [{ pages: 1 }] }, "Entry 1"],
    [{ manifest: [{ source: "a", pages: "many" }] }, '"pages"'],
    [{ maxEvidence: -1 }, "maxEvidence"],
    [{ threshold: {} }, "no option threshold. Did you mean thresholds?"],
  ])("refuse %j", async (options, message) => {
    await expect(auditChunks([], options)).rejects.toMatchObject({
      code: "invalid_option",
      message: expect.stringContaining(message),
    });
  });
});
