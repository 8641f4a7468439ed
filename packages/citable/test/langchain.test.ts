import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { BaseDocumentLoader } from "@langchain/core/document_loaders/base";
import { Document } from "@langchain/core/documents";
import { FakeVectorStore, SyntheticEmbeddings } from "@langchain/core/utils/testing";
import { createReader } from "citable";
import { CitableLoader } from "citable/langchain";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { SAMPLES } from "../../../tests/support/cli.js";
import { collect, folderWith, mockHandler, openFilesIn } from "../../../tests/support/reading.js";

const REPORT = join(SAMPLES, "energy-report.pdf");
const quiet = { onWarning() {} };

describe("CitableLoader", () => {
  it("gives a LangChain document for each chunk, with its id and place", async () => {
    const loader = new CitableLoader(REPORT, { root: SAMPLES });
    const documents = await loader.load();
    const chunks = await collect(createReader().read(REPORT, { root: SAMPLES }));

    expect(loader).toBeInstanceOf(BaseDocumentLoader);
    expect(documents[0]).toBeInstanceOf(Document);
    expect(documents.map(({ id, pageContent }) => [id, pageContent])).toEqual(
      chunks.map(({ id, markdown }) => [id, markdown]),
    );
    const at = chunks.findIndex(({ citation }) => citation.endsWith("2 Use by site"));
    expect(documents[at].metadata).toMatchObject({
      source: "energy-report.pdf",
      citation: "energy-report.pdf, p. 1, Energy report 2025 > 2 Use by site",
      kind: "pdf",
      page: 1,
      headingPath: "Energy report 2025 > 2 Use by site",
      chunkHash: chunks[at].chunkHash,
      contentHash: chunks[at].contentHash,
      sourceHash: chunks[at].sourceHash,
    });
    expect(JSON.parse(documents[at].metadata.boxes)).toEqual(chunks[at].location.boxes);
  });

  it.each([true, false])(
    "keeps every format's metadata flat, with computeHashes %s",
    async (computeHashes) => {
      const documents = await new CitableLoader(SAMPLES, { ...quiet, computeHashes }).load();
      const types = documents.flatMap(({ metadata }) => Object.values(metadata).map((value) => typeof value));
      expect(new Set(documents.map(({ metadata }) => metadata.kind)).size).toBeGreaterThan(9);
      expect(["string", "number", "boolean"]).toEqual(expect.arrayContaining([...new Set(types)]));
      expect(new Set(documents.map(({ id }) => id)).size).toBe(documents.length);
    },
  );

  it("loads bytes as it loads the file, and a folder's URL as its path", async () => {
    expect(await new CitableLoader(readFileSync(REPORT), { name: "energy-report.pdf" }).load()).toEqual(
      await new CitableLoader(REPORT, { root: SAMPLES }).load(),
    );
    const root = folderWith({ "a.txt": "Alpha" });
    for (const input of [root, pathToFileURL(root), pathToFileURL(root).href])
      expect(await new CitableLoader(input, { root }).load()).toMatchObject([
        { metadata: { source: "a.txt" } },
      ]);
  });

  it("feeds a vector store, whose retriever returns the citation", async () => {
    const root = folderWith({ "a.md": "# Fees\n\nPay monthly.", "b.md": "# Notice\n\nNinety days." });
    const store = new FakeVectorStore(new SyntheticEmbeddings({ vectorSize: 8 }));
    await store.addDocuments(await new CitableLoader(root, { root }).load());
    const [found] = await store.asRetriever(1).invoke("# Notice\n\nNinety days.");
    expect(found.metadata.citation).toBe("b.md, lines 1-3, Notice");
  });

  it("reports failed and skipped files, and makes no document of them", async () => {
    const root = folderWith({
      "a.txt": "Alpha",
      "b.docx": "PK\x03\x04 cut short",
      "c.bin": Buffer.alloc(64),
    });
    const [onWarning, onProgress] = [vi.fn(), vi.fn()];
    const documents = await new CitableLoader(root, { root, onWarning, onProgress }).load();
    expect(documents.map(({ pageContent }) => pageContent)).toEqual(["Alpha"]);
    expect(onWarning.mock.calls.flat()).toMatchObject([
      { source: "b.docx", code: "corrupt" },
      { source: "c.bin", code: "unsupported_format" },
    ]);
    expect(onProgress.mock.lastCall[0]).toMatchObject({ kind: "completed", filesScanned: 3 });
  });

  it("emits process warnings by default, and marks text that was read with one", async () => {
    const emitted = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
    onTestFinished(() => emitted.mockRestore());
    const handler = mockHandler(() => [
      { type: "warning", code: "scanned_page", message: "A scan.", location: { page: 1 } },
      {
        type: "paragraph",
        content: "Text",
        location: { page: 2 },
        warnings: [{ code: "faint", message: "Faint." }],
      },
    ]);
    const reader = createReader({ handlers: [handler] });
    const documents = await new CitableLoader(Buffer.from("x"), { name: "a.mock", reader }).load();
    expect(documents).toMatchObject([{ pageContent: "Text", metadata: { warnings: "faint" } }]);
    expect(emitted.mock.calls).toEqual([
      ["a.mock, p. 1: A scan.", { type: "CitableWarning", code: "scanned_page" }],
      ["a.mock, p. 2: Faint.", { type: "CitableWarning", code: "faint" }],
    ]);
  });

  it("reads lazily, and closes the file when the loop is left", async () => {
    const root = folderWith({ "a.md": "# A\n\nText\n\n".repeat(500), "b.md": "Beta" });
    const started = [];
    const loader = new CitableLoader(root, { root, onProgress: ({ path }) => started.push(path) });
    for await (const _ of loader.lazyLoad()) break;
    expect(started).toEqual(["a.md"]);
    expect(openFilesIn(root)).toEqual([]);
  });

  it("throws for a missing path and for an unknown option", async () => {
    await expect(new CitableLoader(join(folderWith(), "a.pdf")).load()).rejects.toMatchObject({
      code: "not_found",
    });
    await expect(new CitableLoader(REPORT, { chunkSize: 9 }).load()).rejects.toMatchObject({
      code: "invalid_option",
    });
  });
});
