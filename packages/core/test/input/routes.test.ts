import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough, Readable } from "node:stream";
import { pathToFileURL } from "node:url";
import { DocumentReader } from "@citable/core";
import { expect, it, onTestFinished, vi } from "vitest";
import { collect, folderWith, mockHandler, openFilesIn } from "../../../../tests/support/reading.js";

const reader = new DocumentReader();
const bytes = Buffer.from("Größe 😀 of it.\r\n\r\n".repeat(300));
const sha256 = (content) => createHash("sha256").update(content).digest("hex");

it("gives the same chunks by every route", async () => {
  const root = folderWith({ "a.txt": bytes });
  const file = join(root, "a.txt");
  const expected = await collect(reader.read(file, { root }));
  expect(expected[0].sourceHash).toBe(sha256(bytes));

  const routes = [
    pathToFileURL(file),
    Buffer.from(bytes),
    new Uint8Array(bytes).buffer,
    new Blob([bytes]),
    createReadStream(file),
    Readable.from(Array.from(bytes, (byte) => Buffer.of(byte))),
    new Blob([bytes]).stream(),
  ];
  for (const input of routes) expect(await collect(reader.read(input, { name: "a.txt" }))).toEqual(expected);
  expect(await collect(reader.read(new File([bytes], "a.txt")))).toEqual(expected);
});

it("reads a stream too large for memory through a file that leaves no trace", async () => {
  // Test files share a process, and others may hold files open in the usual temporary folder.
  vi.stubEnv("TMPDIR", folderWith({}));
  onTestFinished(() => vi.unstubAllEnvs());
  const piece = Buffer.alloc(2 ** 20, "abc");
  const lastBytes = async function* (source) {
    yield {
      type: "paragraph",
      content: `${source.size} ${Buffer.from(await source.read(source.size - 3, 9))}`,
    };
  };
  const pieces = [...Array(33).fill(piece), Buffer.from("end")];
  const [chunk] = await collect(
    new DocumentReader({ handlers: [mockHandler(lastBytes)] }).read(Readable.from(pieces), {
      name: "a.mock",
    }),
  );
  expect([chunk.text, chunk.sourceHash]).toEqual([`${33 * 2 ** 20 + 3} end`, sha256(Buffer.concat(pieces))]);
  expect(openFilesIn(join(tmpdir(), "citable-"))).toEqual([]);
});

it("leaves the caller's streams open when it refuses them", async () => {
  const node = new PassThrough();
  node.write(bytes);
  const web = new ReadableStream({ pull: (controller) => controller.enqueue(bytes) });
  for (const input of [node, web]) {
    await expect(collect(reader.read(input, { name: "a.txt", maxInputBytes: 100 }))).rejects.toMatchObject({
      code: "too_large",
    });
  }
  expect(node.destroyed).toBe(false);
  expect((await web.getReader().read()).done).toBe(false);
});

it("stops waiting for a silent stream", async () => {
  await expect(collect(reader.read(new PassThrough(), { timeoutMs: 20 }))).rejects.toMatchObject({
    code: "timeout",
  });
});

it("reports a stream that fails", async () => {
  const broken = new Readable({ read: () => broken.destroy(new Error("connection reset")) });
  await expect(collect(reader.read(broken))).rejects.toMatchObject({
    code: "unreadable",
    message: expect.stringContaining("connection reset"),
  });
});

it.each([
  ["./a/../b//cafe\u0301.txt", "b/café.txt"],
  ["dir\\a.txt", "dir/a.txt"],
  ["s3://bucket/a.txt", "s3://bucket/a.txt"],
])("cites the name %s as %s", async (name, path) => {
  expect((await collect(reader.read(bytes, { name })))[0].location.path).toBe(path);
});

it("names what is wrong with an input", async () => {
  const folder = folderWith();
  await expect(collect(reader.read(join(folder, "gone.txt")))).rejects.toMatchObject({ code: "not_found" });
  await expect(collect(reader.read(folder))).rejects.toMatchObject({ code: "invalid_input" });
  expect(() => reader.read(42)).toThrow(/must be a path/);
  expect(() => reader.read("https://example.org/a.pdf")).toThrow(/Only file URLs/);
});
