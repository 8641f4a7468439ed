import { Readable } from "node:stream";
import { auditJsonLines } from "@citable/audit";
import { expect, it } from "vitest";
import { chunksWith } from "./samples.js";

const lines = chunksWith(8, ({ text, page }) => ({ text: `Été 中文. ${text}`, page: ` ${page}` }), 8).map(
  (chunk) => JSON.stringify(chunk),
);
const audited = (...pieces) => auditJsonLines(Readable.from(pieces));

it("reports each bad line by number, and audits the rest", async () => {
  const bad = ['{"text": "cut', "[1]", "7", '{"source":"a"}', '{"text":null}'];
  const { checks, executive_summary } = await audited([lines[0], "", ...bad, ...lines.slice(1)].join("\n"));
  expect([checks[0].status, executive_summary.chunk_count]).toEqual(["WARN", 8]);
  expect(checks[0].issues[0].evidence.map(({ line, detail }) => `${line} ${detail}`)).toEqual([
    "3 It is not valid JSON.",
    "4 It is an array. Write one object on each line.",
    "5 It is not an object.",
    '6 It has no "text".',
    '7 Its "text" is not a string.',
  ]);
});

it("gives one report whatever the byte-order mark, line ends, encoding or split", async () => {
  const plain = await audited(lines.join("\n"));
  expect(plain.executive_summary).toMatchObject({ overall_status: "PASS", chunk_count: 8 });
  const windows = `\uFEFF${lines.join("\r\n")}\r\n \r\n`;
  for (const encoding of ["utf8", "utf16le"]) {
    const bytes = Array.from(Buffer.from(windows, encoding), (byte) => Uint8Array.of(byte));
    expect(await audited(...bytes)).toEqual(plain);
  }
});

it("finds the source and page under metadata", async () => {
  const { checks } = await audited('{"text":"Text.","metadata":{"source":"a.pdf","page":2}}');
  expect(checks[1].metrics.incomplete_chunks).toBe(0);
});

it("names a file that is not there", async () => {
  await expect(auditJsonLines("absent.jsonl")).rejects.toMatchObject({
    code: "not_found",
    path: "absent.jsonl",
  });
});
