import { chmodSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { DocumentReader, ReaderError } from "@citable/core";
import { describe, expect, it } from "vitest";
import { collect, folderWith, mockHandler, openFilesIn } from "../../../../tests/support/reading.js";

/** Does what the file's first word says. */
const obedient = mockHandler(async function* (source) {
  const order = Buffer.from(await source.read(0, 4)).toString();
  if (order === "fail") throw new ReaderError("corrupt", "The file is damaged.");
  if (order === "slow") await setTimeout(60);
  if (order === "hang") await new Promise(() => {});
  for (let at = 0; at < (order === "many" ? 600 : 1); at++)
    yield { type: "paragraph", content: `${order} ${at}`, cut: "around" };
});
const reader = new DocumentReader({ handlers: [obedient] });

const brief = (chunk) =>
  chunk.kind === "warning" ? `${chunk.location.path}: ${chunk.warnings[0].code}` : chunk.location.path;
const paths = async (root, options = {}) =>
  (await collect(reader.readFolder(root, { root, ...options }))).map(brief);
const texts = (...names) => Object.fromEntries(names.map((name) => [name, "Words"]));
/** Large enough to be read through an open file, not at once. */
const large = (order) => Buffer.concat([Buffer.from(order), Buffer.alloc(5 * 2 ** 20)]);

describe("the walk", () => {
  const tree = texts(
    "b.txt",
    "B.text",
    "é.txt",
    "a/z.txt",
    "a/deep/y.txt",
    ".git/c.txt",
    "node_modules/d.txt",
    "~$b.txt",
    "._b.txt",
  );

  it.each([
    [{}, ["B.text", "a/deep/y.txt", "a/z.txt", "b.txt", "é.txt"]],
    [{ recurse: false }, ["B.text", "b.txt", "é.txt"]],
    [{ extensions: ["TEXT"] }, ["B.text"]],
    [{ include: ["y.*"] }, ["a/deep/y.txt"]],
    [{ include: ["a/*.txt"] }, ["a/z.txt"]],
    [{ exclude: ["deep", "*.text", "é*"] }, ["a/z.txt", "b.txt"]],
    [{ skipHidden: false, exclude: ["a/**", "?.t*"] }, ["._b.txt", "~$b.txt"]],
  ])("with %j", async (options, expected) =>
    expect(await paths(folderWith(tree), options)).toEqual(expected),
  );

  describe("with what systems and editors leave behind", () => {
    const left = [
      ...["$RECYCLE.BIN/S-1-5-21", "$Recycle.Bin", "RECYCLER", "System Volume Information", "lost+found"],
      ...["#recycle", "#snapshot", "~snapshot", "@eaDir/a.txt", "@Recycle", "a.pdf.download"],
    ]
      .map((folder, at) => `${at}/${folder}/a.txt`)
      .concat(["desktop.ini", "sub/Desktop.ini", "Thumbs.db", ".DS_Store", "a.md~", "#a.md#", ".#a.md"])
      .concat(["~WRD0000.tmp", "6F3A21C0.TMP", ".a.md.swp", "a.md___jb_tmp___", ".nfs000000000a1b00000001"])
      .concat(["Unconfirmed 1.crdownload", "a.pdf.part", "a.pdf.k3x9.partial"]);
    const kept = ["Recycler", "recycle", "snapshots", "#general", "@acme", "tmp", "com.acme.download"]
      .map((folder) => `${folder}/a.txt`)
      .concat([
        "#1 priority.txt",
        "~notes.txt",
        "BUDGET~1.TXT",
        "a.tmp.txt",
        "bracket.part",
        "my desktop.ini",
      ]);
    const listed = async (options) => {
      const root = folderWith(texts(...left, ...kept));
      const { files } = await reader.readFolderDetailed(root, { root, ...options });
      return files.map((file) => file.path).sort();
    };

    it("passes over them, and over nothing that is only named like them", async () =>
      expect(await listed()).toEqual(kept.toSorted()));

    it("takes them without skipHidden", async () =>
      expect(await listed({ skipHidden: false })).toEqual([...left, ...kept].sort()));

    it("reads a file or folder that is named directly", async () => {
      const root = folderWith(texts("desktop.ini", "#recycle/a.txt"));
      expect(await collect(reader.read(join(root, "desktop.ini")))).toMatchObject([{ text: "Words" }]);
      expect(await paths(join(root, "#recycle"))).toEqual(["a.txt"]);
    });
  });

  it("skips links with a reason, and ends when following a loop", async () => {
    const root = folderWith(texts("a/one.txt"));
    symlinkSync(root, join(root, "a/loop"));
    symlinkSync(folderWith(texts("two.txt")), join(root, "other"));
    symlinkSync("self.txt", join(root, "self.txt"));
    const { files } = await reader.readFolderDetailed(root, { root });
    expect(files.filter((file) => !file.parsed).map((file) => file.warnings[0].code)).toEqual(
      Array(3).fill("symlink_skipped"),
    );
    expect(await paths(root, { skipSymlinks: false })).toEqual([
      "a/one.txt",
      "other/two.txt",
      "self.txt: unreadable",
    ]);
  });

  it("warns of a subfolder that cannot be listed, and goes on", async () => {
    const root = folderWith(texts("a.txt", "b.txt", "locked/x.txt", "z.txt"));
    // Permissions do not stop root, so there the folder vanishes after its parent was listed.
    const lock = () =>
      process.getuid?.()
        ? chmodSync(join(root, "locked"), 0)
        : rmSync(join(root, "locked"), { recursive: true });
    const onProgress = (event) => event.kind === "fileStarted" && event.path === "a.txt" && lock();
    expect(await paths(root, { onProgress, concurrency: 1 })).toEqual([
      "a.txt",
      "b.txt",
      "locked: folder_unreadable",
      "z.txt",
    ]);
    if (process.getuid?.()) chmodSync(join(root, "locked"), 0o700);
  });

  it("passes over files that the filter refuses, and counts them against no limit", async () => {
    const root = folderWith({ "a.txt": "one", "b/c.txt": "three", "d.txt": "four" });
    const asked = [];
    const filter = async ({ path, file, stats }) => asked.push([path, file, stats.size]) === 2;
    const options = { root, filter, maxFiles: 1, timeoutMs: 60_000 };
    const { files, warnings } = await new DocumentReader().readFolderDetailed(root, options);
    expect([files.map(({ path }) => path), warnings]).toEqual([["b/c.txt"], []]);
    expect(asked[1]).toEqual(["b/c.txt", join(root, "b/c.txt"), 5]);
  });

  it("throws for a folder that is missing or is a file", async () => {
    const root = folderWith(texts("a.txt"));
    await expect(paths(join(root, "gone"))).rejects.toMatchObject({ code: "not_found" });
    await expect(paths(join(root, "a.txt"))).rejects.toMatchObject({ code: "invalid_input" });
  });
});

describe("best effort", () => {
  const files = { "a.mock": large("fail"), "b.png": "?", "c.txt": "Words", README: "Words" };

  it("gives a warning chunk for a corrupt file, and none for a file without a handler", async () => {
    const root = folderWith(files);
    expect(await paths(root)).toEqual(["README", "a.mock: corrupt", "c.txt"]);
    expect(await paths(root, { maxInputBytes: 100 })).toEqual(["README", "a.mock: too_large", "c.txt"]);
    expect(openFilesIn(root)).toEqual([]);
  });

  it("accounts for every file", async () => {
    const root = folderWith(files);
    const events = [];
    const result = await reader.readFolderDetailed(root, {
      root,
      countFiles: true,
      onProgress: (event) => events.push(event),
    });
    expect(result).toMatchObject({
      filesScanned: 4,
      filesParsed: 2,
      filesSkipped: 2,
      filesFailed: 1,
      bytesRead: 10,
      chunksProduced: 3,
    });
    expect(result.files.map((file) => file.status)).toEqual(["parsed", "failed", "skipped", "parsed"]);
    expect(result.warnings).toEqual([{ path: "a.mock", code: "corrupt", message: "The file is damaged." }]);
    expect(result.chunks).toBeUndefined();
    expect(events.map((event) => event.kind).join(" ")).toBe(
      "fileStarted fileCompleted fileStarted fileSkipped fileStarted fileSkipped fileStarted fileCompleted completed",
    );
    expect(events.at(-1)).toMatchObject({ filesScanned: 4, filesTotal: 4, chunksProduced: 3 });
  });

  it("gives the same chunks in all three shapes", async () => {
    const root = folderWith(files);
    const chunks = await collect(reader.readFolder(root));
    const documents = await collect(reader.readFolderDocuments(root, { includeMarkdown: true }));
    expect(documents.flatMap((document) => document.chunks)).toEqual(chunks);
    expect((await reader.readFolderDetailed(root, { includeChunks: true })).chunks).toEqual(chunks);
    const { sourceId, sourceHash, tokenEstimate } = chunks.at(-1);
    expect(documents.at(-1)).toMatchObject({
      sourceId,
      sourceHash,
      sourceLengthBytes: 5,
      parsed: true,
      chunksProduced: 1,
      tokenEstimateTotal: tokenEstimate,
      markdown: "Words\n",
    });
  });

  it("warns when a limit leaves files unread, and only then", async () => {
    const root = folderWith(texts("a.txt", "b.png", "c.txt", "d.txt"));
    expect(await paths(root, { maxFiles: 2 })).toEqual(["a.txt", "c.txt", ".: limit_reached"]);
    expect(await paths(root, { maxTotalBytes: 9 })).toEqual(["a.txt", ".: limit_reached"]);
    expect(await paths(root, { maxFiles: 3, maxTotalBytes: 15 })).toEqual(["a.txt", "c.txt", "d.txt"]);
  });

  it("lets a file that hangs cost one warning", async () => {
    const root = folderWith({ "a.mock": large("hang"), "b.txt": "Words" });
    expect(await paths(root, { timeoutMs: 500 })).toEqual(["a.mock: timeout", "b.txt"]);
    expect(openFilesIn(root)).toEqual([]);
  });
});

describe.each([1, 3])("with concurrency %i", (concurrency) => {
  it("keeps the order", async () => {
    const root = folderWith({ "a.mock": "slow", "b.mock": "many", "c.mock": "fail", "d.mock": "fast" });
    expect(await paths(root, { concurrency })).toEqual([
      "a.mock",
      ...Array(600).fill("b.mock"),
      "c.mock: corrupt",
      "d.mock",
    ]);
  });

  it("closes every file on an abort and when the loop is left", async () => {
    const root = folderWith({ "a.mock": large("many"), "b.mock": large("hang"), "c.mock": large("many") });
    await expect(paths(root, { concurrency, signal: AbortSignal.timeout(300) })).rejects.toMatchObject({
      code: "aborted",
    });
    expect(openFilesIn(root)).toEqual([]);
    for await (const _ of reader.readFolder(root, { concurrency })) break;
    expect(openFilesIn(root)).toEqual([]);
  });
});
