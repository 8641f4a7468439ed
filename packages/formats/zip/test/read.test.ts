import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { DocumentReader } from "@citable/core";
import { markdown } from "@citable/markdown";
import { zip } from "@citable/zip";
import JSZip from "jszip";
import { describe, expect, it } from "vitest";
import { collect, folderWith, mockHandler } from "../../../../tests/support/reading.js";

const reader = new DocumentReader({ handlers: [zip(), markdown()] });
const read = (bytes, options = {}) => collect(reader.read(bytes, { name: "pack.zip", ...options }));
const brief = (chunks) =>
  chunks.map(
    (chunk) => `${chunk.location.path} ${chunk.kind === "warning" ? chunk.warnings[0].code : chunk.text}`,
  );
const sha256 = (content) => createHash("sha256").update(content).digest("hex");

function pack(files, options = {}) {
  const archive = new JSZip();
  for (const [name, content] of Object.entries(files)) archive.file(name, content, { createFolders: false });
  return archive.generateAsync({
    type: "nodebuffer",
    compression: "DEFLATE",
    compressionOptions: { level: 1 },
    ...options,
  });
}
const firstRecord = (bytes) => bytes.subarray(bytes.indexOf("PK\x01\x02", 0, "latin1"));

describe("entries", () => {
  it("go to their handlers, each a source of its own, in nested archives too", async () => {
    const chunks = await read(
      await pack({
        "z.txt": "Same",
        "dir/a.md": "# A\n\nText",
        "inner.zip": await pack({ "b.txt": "Same" }),
      }),
    );
    expect(chunks.map((chunk) => [chunk.kind, chunk.citation])).toEqual([
      ["markdown", "pack.zip::dir/a.md, lines 1-3, A"],
      ["text", "pack.zip::inner.zip::b.txt, line 1"],
      ["text", "pack.zip::z.txt, line 1"],
    ]);
    expect(chunks[2]).toMatchObject({
      sourceId: sha256("\0pack.zip::z.txt"),
      sourceHash: sha256("Same"),
      location: { blockIndex: 0 },
    });
    expect(chunks[1].chunkHash).not.toBe(chunks[2].chunkHash);
  });

  it("are passed over when they are litter, and named in one warning when nothing reads them", async () => {
    const chunks = await read(
      await pack({
        "__MACOSX/._a.txt": "x",
        ".DS_Store": "x",
        ".git/HEAD": "x",
        "a.txt": "Kept",
        "b.png": "?",
        "c.png": "?",
      }),
    );
    expect(brief(chunks)).toEqual(["pack.zip::a.txt Kept", "pack.zip unsupported_format"]);
    expect(chunks[1].text).toBe("No registered handler reads 2 entries: b.png, c.png.");
  });

  it("are passed over in recycle bins and as temporary files, unless skipHidden is off", async () => {
    const bytes = await pack({ "#recycle/a.txt": "Old", "b.txt": "Kept", "c/#b.txt#": "Draft" });
    expect(brief(await read(bytes))).toEqual(["pack.zip::b.txt Kept"]);
    expect(brief(await read(bytes, { skipHidden: false }))).toContain("pack.zip::#recycle/a.txt Old");
  });

  it.each([
    ["corrupt", 16],
    ["encrypted", 8],
  ])("cost only themselves when %s", async (code, field) => {
    const bytes = await pack({ "a.txt": "Lost", "b.txt": "Kept" });
    firstRecord(bytes)[field] ^= 1;
    expect(brief(await read(bytes))).toEqual([`pack.zip::a.txt ${code}`, "pack.zip::b.txt Kept"]);
  });

  it("keep their own ids when they share a name", async () => {
    const bytes = await pack({ "a.txt": "One", "b.txt": "One" });
    bytes.write("a", bytes.lastIndexOf("b.txt"));
    expect(brief(await read(bytes))).toEqual(["pack.zip::a.txt One", "pack.zip::a (2).txt One"]);
  });

  it("are named by the Unicode Path field where the name itself is in a code page", async () => {
    const bytes = await pack({ "报告.txt": "Text" }, { encodeFileName: () => "\xb1\xa8.txt" });
    expect(
      bytes.includes(Buffer.from(new Uint32Array([crc32(Buffer.from("\xb1\xa8.txt", "latin1"))]).buffer)),
    ).toBe(true);
    expect(brief(await read(bytes))).toEqual(["pack.zip::报告.txt Text"]);
  });

  it("are found through a Zip64 directory", async () => {
    const plain = await pack({ "a.txt": "Text" });
    const end = plain.length - 22;
    const record = Buffer.alloc(56 + 20);
    record.write("PK\x06\x06", "latin1");
    const fields = {
      4: 44,
      24: 1,
      32: 1,
      40: plain.readUInt32LE(end + 12),
      48: plain.readUInt32LE(end + 16),
      64: end,
    };
    for (const [at, value] of Object.entries(fields)) record.writeBigUInt64LE(BigInt(value), Number(at));
    record.write("PK\x06\x07", 56, "latin1");
    const saturated = Buffer.from(plain.subarray(end)).fill(0xff, 8, 20);
    expect(brief(await read(Buffer.concat([plain.subarray(0, end), record, saturated])))).toEqual([
      "pack.zip::a.txt Text",
    ]);
  });

  it("are not followed when they are links", async () => {
    const archive = new JSZip().file("link.txt", "../secret.txt", { unixPermissions: 0o120777 });
    expect(brief(await read(await archive.generateAsync({ type: "nodebuffer", platform: "UNIX" })))).toEqual([
      "pack.zip symlink_skipped",
    ]);
  });

  it("can be read at any position when they are too large to keep in memory", async () => {
    const content = Buffer.alloc(34 * 2 ** 20, "0123456789a");
    const positions = [33, 2, 3, 30, 5, 4, 3, 2, 20].map((mebibytes) => mebibytes * 2 ** 20);
    const seeking = mockHandler(async function* (source) {
      for (const at of positions)
        yield { type: "paragraph", content: `${Buffer.from(await source.read(at, 6))}` };
    });
    const [chunk] = await collect(
      new DocumentReader({ handlers: [zip(), seeking] }).read(await pack({ "a.mock": content }), {
        name: "a.zip",
      }),
    );
    expect(chunk.text.split("\n\n")).toEqual(positions.map((at) => content.toString("latin1", at, at + 6)));
    expect(chunk.sourceHash).toBe(sha256(content));
  });
});

describe("limits", () => {
  const nested = async () =>
    pack({
      "a.zip": await pack({ "one.txt": "x ".repeat(2000) }),
      "b.zip": await pack({ "two.txt": "y ".repeat(2000) }),
    });

  it.each([{ maxInflatedBytes: 6000 }, { maxArchiveEntries: 3 }])(
    "%j is shared by nested archives",
    async (options) => {
      await expect(read(await nested(), options)).rejects.toMatchObject({
        code: "limit_exceeded",
        message: expect.stringContaining(Object.keys(options)[0]),
      });
    },
  );

  it("lets depth cost only the entry that lies too deep", async () => {
    const bytes = await pack({ "a.zip": await pack({ "deep.txt": "Deep" }), "b.txt": "Kept" });
    expect(brief(await read(bytes, { maxArchiveDepth: 1 }))).toEqual([
      "pack.zip::a.zip::deep.txt limit_exceeded",
      "pack.zip::b.txt Kept",
    ]);
  });
});

it("is one source in a folder, whose chunks keep their entry's path", async () => {
  const root = folderWith({ "pack.zip": await pack({ "a.txt": "One", "b.txt": "" }) });
  const [source, ...others] = await collect(reader.readFolderDocuments(root, { root }));
  expect([source.path, source.parsed, others]).toEqual(["pack.zip", true, []]);
  expect(brief(source.chunks)).toEqual(["pack.zip::a.txt One", "pack.zip::b.txt empty_file"]);
  expect(source.warnings).toEqual([{ code: "empty_file", message: "b.txt: The file is empty (0 bytes)." }]);
});

it("names the entries that failed in its folder result", async () => {
  const root = folderWith({
    "pack.zip": await pack({ "a.txt": "One", "b.zip": "PK\x03\x04 cut short", "c.png": "?" }),
  });
  const { files } = await reader.readFolderDetailed(root, { root });
  expect(files).toMatchObject([{ status: "parsed", failedPaths: ["pack.zip::b.zip"] }]);
});

it("is one document, with each entry under its name", async () => {
  const document = await reader.readDocument(await pack({ "a.md": "# A\n\nText", "b.txt": "More" }), {
    name: "pack.zip",
  });
  expect(document.markdown).toBe("# a.md\n\n## A\n\nText\n\n# b.txt\n\nMore\n");
  expect(document.sections.map((section) => section.title)).toEqual(["a.md", "b.txt"]);
});
