import { existsSync, readFileSync } from "node:fs";
import { type Block, type Handler, type Place, ReaderError, readLines, type Source } from "@citable/core";
import { type ConformanceSetup, checkConformance, conformanceChecks } from "@citable/core/testing";
import { describe, expect, it } from "vitest";

const LONG_LINE = Array.from({ length: 40 }, (_, at) => `w${"abcdefgh"[at % 8]}${"ijklm"[at % 5]}d`).join(
  " ",
);
const TEXT = `Café in 東京\n${LONG_LINE}\nLast line.\n`;
const SETUP = { samples: [{ name: "a.note", bytes: Buffer.from(TEXT) }], options: { timeoutMs: 2000 } };

const paragraph = (content: string, location?: Place): Block => ({ type: "paragraph", content, location });
const textOf = async (source: Source) => Buffer.from(await source.bytes()).toString();
const linesOf = async (source: Source) => (await textOf(source)).split("\n").map((line) => paragraph(line));
const never = () => new Promise<void>(() => {});

/** A sound handler, but for the changes. */
const notes = (changes: Partial<Handler> = {}): Handler => ({
  id: "notes",
  kind: "notes",
  extensions: [".note"],
  async *read(source) {
    yield* await linesOf(source);
  },
  ...changes,
});

/** A handler whose blocks come from a function. */
const giving = (
  blocks: (...given: Parameters<Handler["read"]>) => Block[] | Promise<Block[]>,
  changes: Partial<Handler> = {},
) =>
  notes({
    ...changes,
    async *read(source, context) {
      yield* await blocks(source, context);
    },
  });

/** A handler that does something when the file is not the sample. */
const onDamage = (act: () => unknown, changes?: Partial<Handler>) =>
  giving(async (source) => {
    if ((await textOf(source)) !== TEXT) await act();
    return linesOf(source);
  }, changes);

/** A handler that does something when it is stopped before its end. */
const onStop = (act: (source: Source) => unknown) =>
  notes({
    async *read(source) {
      let isDone = false;
      try {
        yield* await linesOf(source);
        isDone = true;
      } finally {
        if (!isDone) await act(source);
      }
    },
  });

function sharingState(): Handler {
  let line = 0;
  return notes({
    async *read(source) {
      line = 0;
      for (const text of (await textOf(source)).split("\n")) yield paragraph(`${++line} ${text}`);
    },
  });
}

function keepingLeftovers(): Handler {
  const queue: Block[] = [];
  return notes({
    async *read(source) {
      queue.push(...(await linesOf(source)));
      for (let block = queue.shift(); block; block = queue.shift()) yield block;
    },
  });
}

const throwing = (error: unknown) => () => {
  throw error;
};
const crash = throwing(new TypeError("No such record"));
const tooLarge = throwing(new ReaderError("too_large", "Too large."));
const HUNG = { options: { timeoutMs: 300 } };
const PDF = { samples: [{ name: "a.note", bytes: Buffer.from("%PDF-1.7 and text") }] };

/** The start of a check's name, the fault, a handler that has it, and what the failure says. */
const BROKEN: [string, string, Handler, RegExp, Partial<ConformanceSetup>?][] = [
  ["samples", "yields nothing", giving(() => []), /gives no text \(no_content\)/],
  [
    "samples",
    "opens source.path",
    giving(({ path }) => [paragraph(readFileSync(path, "utf8"))]),
    /ENOENT.*never from source.path/s,
  ],
  [
    "determinism: repeated",
    "gives random text",
    giving(() => [paragraph(`${Math.random()}`)]),
    /chunks\[0\].markdown was "0.*deterministicOutput: false/s,
  ],
  [
    "determinism: repeated",
    "gives random metadata",
    giving((source, context) => {
      context.setMetadata({ title: `${Math.random()}` });
      return linesOf(source);
    }),
    /metadata.title was/,
  ],
  ["determinism: interleaved", "shares a counter", sharingState(), /is paused, the output differs/],
  ["determinism: concurrent", "shares a counter", sharingState(), /at once, the output differs/],
  [
    "determinism: the clock",
    "gives the year",
    giving(() => [paragraph(`${new Date().getUTCFullYear()}`)]),
    /another day/,
  ],
  [
    "determinism: the clock",
    "calls Date.now",
    giving(() => [paragraph(`${Math.floor(Date.now() / 1e10)}`)]),
    /another day/,
  ],
  [
    "determinism: the clock",
    "gives a local date",
    giving(() => [paragraph(`${new Date(0).getDate()}`)]),
    /in UTC/,
  ],
  [
    "input: a path",
    "ignores byteOffset",
    giving(async (source) => [paragraph(Buffer.from((await source.bytes()).buffer).toString())]),
    /byteOffset/,
  ],
  [
    "input: the size",
    "decodes each piece alone",
    notes({
      async *read(source) {
        let text = "";
        for await (const piece of source.stream()) text += Buffer.from(piece).toString();
        yield paragraph(text);
      },
    }),
    /inside a character/,
  ],
  [
    "input: the caller's",
    "writes to the bytes",
    giving(async (source) => [paragraph((await source.bytes()).reverse().join())]),
    /changed or detached/,
  ],
  [
    "input: the caller's",
    "transfers the bytes",
    giving(async (source) => {
      const { buffer } = await source.bytes();
      structuredClone(buffer, { transfer: [buffer as ArrayBuffer] });
      return [paragraph("Moved")];
    }),
    /changed or detached/,
  ],
  [
    "input: source.path",
    "opens source.path",
    giving(({ path }) => [paragraph(readFileSync(path, "utf8"))]),
    /only a name/,
  ],
  [
    "input: source.path",
    "looks for the file on disk",
    giving(({ path }) => [paragraph(`${existsSync(path)}`)]),
    /only a name/,
  ],
  [
    "limits: maxInputBytes",
    "is off by one",
    giving((source, { options }) =>
      source.size >= (options.maxInputBytes ?? Infinity) ? tooLarge() : linesOf(source),
    ),
    /Leave the size limit to core/,
  ],
  [
    "limits: maxChars",
    "truncates",
    giving(async (source, { options }) => [paragraph((await textOf(source)).slice(0, options.maxChars))]),
    /loses the word/,
  ],
  ["stopping: an aborted", "never ends its clean-up", onStop(never), /still running/, HUNG],
  [
    "stopping: an aborted",
    "keeps blocks for the next read",
    keepingLeftovers(),
    /was stopped, the output differs/,
  ],
  ["stopping: leaving", "never ends its clean-up", onStop(never), /still running/, HUNG],
  ["stopping: leaving", "throws in its clean-up", onStop(crash), /throws: No such record/],
  [
    "stopping: leaving",
    "goes on reading",
    onStop((source) => void setTimeout(() => source.bytes(), 1)),
    /went on reading/,
  ],
  [
    "bad input: an empty",
    "crashes",
    onDamage(crash),
    /emptied, ends in handler_failed.*ReaderError\("corrupt"/s,
  ],
  ["bad input: truncated", "crashes", onDamage(crash), /cut to 1 bytes, ends in handler_failed/],
  ["bad input: truncated", "waits for more", onDamage(never), /ends in timeout/, HUNG],
  ["bad input: flipped", "crashes", onDamage(crash), /flipped \(\[\d+\] \^= \d+\), ends in handler_failed/],
  ["bad input: noise", "crashes", onDamage(crash), /with noise.*handler_failed/],
  [
    "capabilities: defaultMax",
    "has an infinite default",
    notes({ defaultMaxInputBytes: Infinity }),
    /whole number/,
  ],
  [
    "capabilities: defaultMax",
    "cannot have its limit raised",
    giving((source) => (source.size > 1000 ? tooLarge() : linesOf(source)), { defaultMaxInputBytes: 1000 }),
    /raises maxInputBytes/,
  ],
  [
    "capabilities: extensions",
    "omits its extension",
    notes({ extensions: [".memo"] }),
    /a.note is not declared/,
  ],
  [
    "capabilities: extensions",
    "minds the case",
    giving((source) => (source.path.endsWith(".note") ? linesOf(source) : [])),
    /named sample.NOTE/,
  ],
  [
    "capabilities: extensions",
    "claims one that it refuses",
    giving((source) => (/memo/.test(source.path) ? [] : linesOf(source)), { extensions: [".note", ".memo"] }),
    /named sample.memo/,
  ],
  [
    "capabilities: kind",
    "loses its sample to plain text",
    notes(),
    /kind "text", not "notes"/,
    { samples: [{ name: "a.txt", bytes: Buffer.from(TEXT) }] },
  ],
  ["capabilities: mediaTypes", "has a malformed type", notes({ mediaTypes: ["Text/Note"] }), /lower case/],
  [
    "capabilities: mediaTypes",
    "claims PDF",
    notes({ mediaTypes: ["application/pdf"] }),
    /no sample is a PDF/,
  ],
  [
    "capabilities: mediaTypes",
    "omits its type",
    notes({ mediaTypes: ["application/x-note"] }),
    /Add "application\/pdf"/,
    PDF,
  ],
  [
    "capabilities: mediaTypes",
    "needs the extension",
    giving((source) => (source.path.endsWith(".note") ? linesOf(source) : []), {
      mediaTypes: ["text/plain"],
    }),
    /without its extension/,
  ],
  [
    "capabilities: warningBehavior",
    "throws",
    onDamage(throwing(new ReaderError("corrupt", "Damaged.")), { warningBehavior: "WarningChunksOnly" }),
    /throw: Damaged/,
  ],
  [
    "capabilities: warningBehavior",
    "yields a warning",
    giving(() => [{ type: "warning", code: "damaged_part", message: "Damaged." }], {
      warningBehavior: "ExceptionsOnly",
    }),
    /warn of damaged_part/,
  ],
  [
    "capabilities: warningBehavior",
    "warns through readLines",
    notes({
      warningBehavior: "ExceptionsOnly",
      async *read(source, context) {
        for await (const _ of readLines(source, context)) yield paragraph("A line");
      },
    }),
    /declare "Mixed"/,
  ],
  [
    "capabilities: locationFields",
    "hides a field",
    giving(() => [paragraph("A", { slide: 1 })]),
    /undeclared slide/,
  ],
  ["capabilities: every field", "never fills a field", notes({ locationFields: ["page"] }), /declared page/],
  ["locations", "counts from 0", giving(() => [paragraph("A", { startLine: 0 })]), /startLine: 0/],
  ["locations", "swaps its pages", giving(() => [paragraph("A", { page: 2, endPage: 1 })]), /ends before/],
];

describe("a handler that is broken on purpose", () => {
  it.each(BROKEN)("fails %s when it %s", async (start, _, handler, message, setup) => {
    const check = conformanceChecks(handler, { ...SETUP, ...setup }).find(({ name }) =>
      name.startsWith(start),
    );
    await expect(check?.run()).rejects.toThrow(message);
  });

  it("exists for every check", () => {
    const names = conformanceChecks(notes(), SETUP).map(({ name }) => name);
    expect(names.filter((name) => !BROKEN.some(([start]) => name.startsWith(start)))).toEqual([]);
  });
});

describe("checkConformance", () => {
  const failuresOf = async (handler: Handler, setup: ConformanceSetup = SETUP) =>
    (await checkConformance(handler, setup)).checks.filter(({ passed }) => !passed);

  it.each([
    ["is sound", notes({ defaultMaxInputBytes: 1000, mediaTypes: ["text/plain"] })],
    ["only warns", notes({ warningBehavior: "WarningChunksOnly" })],
    [
      "only throws",
      onDamage(throwing(new ReaderError("corrupt", "Damaged.")), { warningBehavior: "ExceptionsOnly" }),
    ],
    ["admits that it varies", giving(() => [paragraph(`${Math.random()}`)], { deterministicOutput: false })],
  ])("passes a handler that %s", async (_, handler) => {
    expect(await failuresOf(handler)).toEqual([]);
  });

  it("reports each check, and goes on after a failure", async () => {
    const handler = notes({ locationFields: ["page"] });
    const { passed, checks } = await checkConformance(handler, SETUP);
    expect(passed).toBe(false);
    expect(checks.map(({ name }) => name)).toEqual(conformanceChecks(handler, SETUP).map(({ name }) => name));
    expect(checks.flatMap(({ message }) => message ?? [])).toEqual([
      "No chunk of any sample has the declared page.\nAdd a sample that shows it, or take it out of locationFields.",
    ]);
  });

  it("puts back the clock and the time zone, even when checks overlap", async () => {
    const before = [Date, process.env.TZ];
    await Promise.all([checkConformance(notes(), SETUP), checkConformance(notes(), SETUP)]);
    expect([Date, process.env.TZ]).toEqual(before);
  });

  it("names a sample that is missing", async () => {
    const [failure] = await failuresOf(notes(), { samples: ["missing.note"] });
    expect(failure?.message).toBe("missing.note: No such file or folder.");
  });

  it("refuses to run without samples, or with an unknown option", () => {
    expect(() => conformanceChecks(notes(), { samples: [] })).toThrow(/at least one file/);
    expect(() => conformanceChecks(notes(), { ...SETUP, options: { maxChar: 1 } as object })).toThrow(
      /maxChar/,
    );
  });
});
