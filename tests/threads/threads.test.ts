// Workers start from built files, so these tests use the built package and not the sources.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import JSZip from "jszip";
import { describe, expect, it } from "vitest";
import { citable, jsonLines, ROOT, SAMPLES } from "../support/cli.js";
import { collect, folderWith, mockHandler, openFilesIn } from "../support/reading.js";

const BUILT = join(ROOT, "packages/citable/dist/index.js");
const HANDLER = fileURLToPath(new URL("./misbehaving.mjs", import.meta.url));
const { createReader, loadHandlers } = createRequire(import.meta.url)(BUILT);
const [misbehaving] = await loadHandlers(HANDLER);

const local = mockHandler(() => [{ type: "paragraph", content: "Read by the caller" }]);
const reader = createReader({ handlers: [misbehaving, local] });
const brief = (chunk) => (chunk.kind === "warning" ? chunk.warnings[0].code : chunk.text);
const readFolder = async (files, options = {}, by = reader) =>
  (await collect(by.readFolder(folderWith(files), options))).map(brief);
/** Large enough to be shared as an open file. */
const large = (order) => Buffer.concat([Buffer.from(order), Buffer.alloc(5 * 2 ** 20)]);

describe("the output", () => {
  it("follows a handler's declared options on a worker", async () => {
    const handlers = await loadHandlers(fileURLToPath(new URL("./outer-option.mjs", import.meta.url)));
    const options = { name: "a.outer", outerPart: "first", timeoutMs: 60_000 };
    const chunks = await collect(createReader({ handlers }).read(Buffer.from("two"), options));
    expect(chunks.map(brief)).toEqual(["first on a worker\n\nall on a worker"]);
  });

  it("is the same on three threads as on one", async () => {
    const read = (concurrency) =>
      collect(
        reader.readFolderDocuments(SAMPLES, {
          concurrency,
          includeMarkdown: true,
          maxChars: 300,
          timeoutMs: concurrency > 1 ? 60_000 : undefined,
        }),
      );
    expect(await read(3)).toStrictEqual(await read(1));
  });

  it.each([{}, { timeoutMs: 60_000 }])("comes with the same progress by page, given %j", async (options) => {
    const pages = [];
    const onPage = (progress) => pages.push(progress);
    const chunks = await collect(reader.read(Buffer.from("pages"), { name: "a.order", onPage, ...options }));
    expect([chunks.map(brief), pages]).toEqual([
      ["pages"],
      [1, 2, 3, 4].map((page) => ({ path: "a.order", page, pageCount: 4 })),
    ]);
  });

  it("is the same for one file on a thread as here", async () => {
    const file = join(SAMPLES, "service-agreement.docx");
    const [here, there] = await Promise.all(
      [{}, { timeoutMs: 60_000 }].map((options) => reader.readDocument(file, options)),
    );
    expect(JSON.stringify(there)).toBe(JSON.stringify(here));
  });

  it("keeps its order behind a slow file", async () => {
    expect(
      await readFolder({ "a.order": "slow", "b.order": "fast", "c.txt": "text" }, { concurrency: 3 }),
    ).toEqual(["slow", "fast", "text"]);
  });

  it("includes handlers that only the calling thread has, inside archives too", async () => {
    const archive = await new JSZip()
      .file("a.txt", "Before")
      .file("b.mock", "x")
      .file("c.txt", "After")
      .generateAsync({ type: "nodebuffer" });
    expect(
      await readFolder({ "a.mock": "x", "b.zip": archive }, { concurrency: 2, timeoutMs: 60_000 }),
    ).toEqual(["Read by the caller", "Before", "Read by the caller", "After"]);
  });

  it("comes from a changed copy of a handler, not from its original", async () => {
    const changed = createReader({ handlers: [{ ...misbehaving, read: local.read }] });
    expect(await readFolder({ "a.order": "original" }, { concurrency: 2 }, changed)).toEqual([
      "Read by the caller",
    ]);
  });
});

describe("threads", () => {
  const asking = (count, content = "where") =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.order`, content]));
  const asOurs = createRequire(import.meta.url)(BUILT).defineHandler(
    { ...misbehaving, package: "@citable/test" },
    { module: pathToFileURL(HANDLER).href, export: "default" },
  );

  it("are as many as asked for", async () => {
    const places = new Set(
      await readFolder(asking(12), { concurrency: 2 }, createReader({ handlers: [misbehaving] })),
    );
    expect([...places].map((place) => place.split(" ")[0])).toEqual(["worker", "worker"]);
  });

  it("are not started for a small folder, and are for a large one", async () => {
    const by = createReader({ handlers: [asOurs] });
    expect(new Set(await readFolder(asking(5), {}, by))).toEqual(new Set(["caller 0"]));
    const [place] = await readFolder(asking(2, large("where")), {}, by);
    expect(place).toMatch(availableParallelism() > 1 ? /^worker/ : /^caller/);
  });

  it("are shared by single reads, and a read inside another's loop still gets one", async () => {
    const by = createReader({ handlers: [misbehaving] });
    const read = (order) => by.read(Buffer.from(order), { name: "a.order", timeoutMs: 60_000 });
    const places = await Promise.all(
      Array.from({ length: 100 }, async () => (await collect(read("where")))[0].text),
    );
    expect(new Set(places).size).toBeLessThan(20);

    const paused = Array.from({ length: Math.min(8, availableParallelism()) }, () =>
      read("flood")[Symbol.asyncIterator](),
    );
    await Promise.all(paused.map((chunks) => chunks.next()));
    expect((await collect(read("inner")))[0].text).toBe("inner");
    await Promise.all(paused.map((chunks) => chunks.return()));
  });

  it("wait for a slow consumer", async () => {
    let last = 0;
    let count = 0;
    let resumed = Infinity;
    for await (const chunk of reader.readFolder(folderWith({ "a.order": "flood", "b.order": "flood" }), {
      concurrency: 2,
    })) {
      if (count++ === 0) resumed = await setTimeout(1000).then(() => Date.now());
      last = Number.parseInt(chunk.text, 10);
      if (count === 2000) break;
    }
    expect(last).toBeGreaterThanOrEqual(resumed);
  });

  it("do not keep the process alive", () => {
    const program = `import { createReader } from ${JSON.stringify(pathToFileURL(BUILT))};
      const { filesParsed } = await createReader().readFolderDetailed(${JSON.stringify(SAMPLES)}, { concurrency: 2, extensions: ["md", "txt"] });
      console.log(filesParsed, process.getActiveResourcesInfo().filter((kind) => /MessagePort|Worker|Timeout/.test(kind)).length);`;
    expect(
      spawnSync(process.execPath, ["--input-type=module", "-e", program], { encoding: "utf8" }).stdout,
    ).toBe("2 0\n");
  });
});

describe.each([1, 2])("a file that misbehaves, with concurrency %i,", (concurrency) => {
  it.each([
    ["spin", "timeout"],
    ["wait", "timeout"],
    ["exit", "handler_failed"],
    ["crash", "handler_failed"],
    ["throw", "handler_failed"],
  ])("costs one warning when it is told to %s", async (order, code) => {
    const root = folderWith({ "a.order": "before", "b.order": large(order), "c.order": "after" });
    expect((await collect(reader.readFolder(root, { concurrency, timeoutMs: 2000 }))).map(brief)).toEqual([
      "before",
      code,
      "after",
    ]);
    expect(openFilesIn(root)).toEqual([]);
  });

  it("is stopped by the signal", async () => {
    const root = folderWith({ "a.order": large("spin"), "b.order": large("spin") });
    await expect(
      collect(reader.readFolder(root, { concurrency, signal: AbortSignal.timeout(500) })),
    ).rejects.toMatchObject({ code: "aborted" });
    expect(openFilesIn(root)).toEqual([]);
  });

  it("costs one warning when it exhausts the heap", () => {
    const cwd = folderWith({ "a.order": "leak", "b.order": "after" });
    const { status, stdout } = citable(["read", ".", "--handler", HANDLER, "--jobs", `${concurrency}`], {
      cwd,
      env: { NODE_OPTIONS: "--max-old-space-size=128" },
    });
    expect([status, jsonLines(stdout).map(brief)]).toEqual([1, ["limit_exceeded", "after"]]);
  });
});

it("stops a single read that is stuck in a loop, and passes a handler's error on", async () => {
  const read = (order) => collect(reader.read(Buffer.from(order), { name: "a.order", timeoutMs: 2000 }));
  await expect(read("spin")).rejects.toMatchObject({ code: "timeout", path: "a.order" });
  await expect(read("throw")).rejects.toMatchObject({
    code: "handler_failed",
    message: "a.order: Reading failed: thrown on demand",
    cause: { name: "RangeError" },
  });
});
