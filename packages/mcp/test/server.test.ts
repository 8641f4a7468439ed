import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createMcpServer } from "@citable/mcp";
import { createReader } from "citable";
import { describe, expect, it } from "vitest";
import { onEachDatabase } from "../../../tests/support/databases.js";
import { folderWith } from "../../../tests/support/reading.js";
import { syncFiles, withLibrary, zipOf } from "../../store/test/browse/library.js";
import { agentOn, newStore } from "./agent.js";

const citations = (text) => [...text.matchAll(/^=== (.*)/gm)].map(([, citation]) => citation);
const idIn = (text) => /id: (\S+)/.exec(text)[1];

onEachDatabase(({ newStore }) => {
  const library = async () => agentOn(await withLibrary(await newStore()));

  it("finds a passage with its citation, and widens it by its id", async () => {
    const { ask } = await library();
    const found = await ask("search", { query: "Who gives approval?", limit: 1 });
    expect(citations(found)).toEqual(["handbook.md, lines 13-15, Handbook > Costs > 100"]);
    expect(await ask("get_chunk", { id: idIn(found) })).toMatch(/carrying over.*approval.*receipts/s);
    expect(await ask("search", { query: "approval", path: "reports" })).toMatch(/^No passage matches/);
  });

  it("outlines to a depth, with deeper sections counted in their parent", async () => {
    const { ask } = await library();
    const sections = async (depth) =>
      [
        ...(await ask("outline", { path: "handbook.md", depth })).matchAll(/^(Handbook.*?) \| (\d+) chunk/gm),
      ].map(([, name, chunks]) => `${name}: ${chunks}`);
    expect(await sections(1)).toEqual(["Handbook: 6"]);
    expect(await sections(2)).toEqual([
      "Handbook: 1",
      "Handbook > Leave: 2",
      "Handbook > Costs > 100: 2",
      "Handbook > Café: 1",
    ]);
  });

  it("takes null for an argument that is left out", async () => {
    const { ask, errorOf } = await library();
    const nulls = { collection: null, cursor: null };
    expect(await ask("search", { query: "approval", limit: null, path: null, ...nulls })).toBe(
      await ask("search", { query: "approval" }),
    );
    expect(
      await ask("read_document", { path: "handbook.md", page: null, section: null, ...nulls }),
    ).toContain("lunch");
    expect(await errorOf("outline", { path: null })).toMatch(/path/);
  });

  it("reads each section that the outline names, a page, and a whole document", async () => {
    const { ask } = await library();
    const path = "handbook.md";
    const sections = [...(await ask("outline", { path })).matchAll(/^(Handbook.*?) \| .*id: (\S+)$/gm)];
    expect(sections).toHaveLength(6);
    for (const [, section, id] of sections)
      expect(idIn(await ask("read_document", { path, section }))).toBe(id);
    expect(citations(await ask("read_document", { path, section: "", cursor: "" }))).toHaveLength(6);
    const page = await ask("read_document", { path: "reports/year.pdf", page: 3 });
    expect(citations(page)).toEqual(["reports/year.pdf, p. 3"]);
  });

  it("lists failed and textless files, and leads into archives", async () => {
    const { ask } = await library();
    const listing = await ask("list_sources");
    expect(listing).toMatch(/^broken.docx \| NO TEXT\n {2}FAILED \(\w+\): \w/m);
    expect(listing).toMatch(/^empty.txt \| NO TEXT\n {2}warning \(\w+\): \w/m);
    const path = "pack.zip::inner.zip::b.md";
    expect(listing).toContain(path);
    expect(await ask("list_sources", { path })).toContain(path);
    expect(await ask("read_document", { path })).toContain("Plums are blue.");
  });

  it("shows nothing of a collection outside those it is confined to", async () => {
    const store = await withLibrary(await newStore());
    await syncFiles(store, "notes", { "note.md": "Apples keep well." });
    await syncFiles(store, "payroll", { "pay.md": "Apples are a bonus.", "handbook.md": "A bonus." });
    const [{ id }] = await store.getChunks({ path: "pay.md" });
    const { ask, errorOf } = await agentOn(store, { collection: ["docs", "notes", "later"] });
    const found = await ask("search", { query: "apples" });
    expect(found).toContain("path: note.md | collection: notes");
    const replies = [
      found,
      await ask("list_sources"),
      await ask("read_document", { path: "handbook.md" }),
      await errorOf("get_chunk", { id }),
      await errorOf("outline", { path: "pay.md" }),
      await errorOf("read_document", { path: "pay.md" }),
      await errorOf("search", { query: "apples", collection: "later" }),
    ];
    expect(replies.join()).not.toMatch(/payroll|bonus/);
    expect(await errorOf("list_sources", { collection: "payroll" })).toMatch(/one of: docs, notes\.$/);
  });
});

describe("the server", () => {
  it("offers five read-only tools, and instructions", async () => {
    const { client } = await agentOn(await newStore());
    const { tools } = await client.listTools();
    expect(tools.filter(({ annotations }) => annotations.readOnlyHint).map(({ name }) => name)).toEqual([
      "search",
      "list_sources",
      "outline",
      "get_chunk",
      "read_document",
    ]);
    expect(tools[0].inputSchema.required).toEqual(["query"]);
    expect(client.getInstructions()).toContain("citation");
  });

  it("warns of a stale file before its text, and of an entry's own faults only", async () => {
    const store = await newStore();
    const latin = Buffer.from("Le café est fermé en été.", "latin1");
    const folder = folderWith({ "a.zip": await zipOf({ "old.txt": latin, "new.txt": "Open." }) });
    await store.sync(createReader(), folder);
    const { ask } = await agentOn(store);
    expect(await ask("outline", { path: "a.zip::old.txt" })).toContain("encoding_guessed");
    expect(await ask("outline", { path: "a.zip::new.txt" })).not.toContain("encoding_guessed");
    writeFileSync(join(folder, "a.zip"), "PK\x03\x04\0\0 cut short");
    await store.sync(createReader(), folder);
    expect(await ask("read_document", { path: "a.zip::new.txt" })).toMatch(
      /FAILED.*earlier version.*Open\./s,
    );
  });

  it("says what to do after a wrong call", async () => {
    const store = await newStore();
    const { errorOf } = await agentOn(store);
    expect(await errorOf("search", { query: "a" })).toContain("citable sync");
    await withLibrary(store);
    const path = "handbook.md";
    expect(await errorOf("read_document", { path: "none.md" })).toContain("list_sources");
    expect(await errorOf("read_document", { path, section: "None" })).toContain("outline");
    expect(await errorOf("read_document", { path, slide: 2 })).toContain(
      "no parameter slide. Use: path, page",
    );
    expect(await errorOf("read_document", { path, cursor: "2" })).toContain("leave it out");
    expect(await errorOf("outline", { path: "pack.zip" })).toContain("pack.zip::a.md");
    expect(await errorOf("get_chunk", { id: "none" })).toContain("Call search");
  });

  it.each([
    { maxReplyChars: 999 },
    { maxReplyChars: "2000" },
    { collection: [] },
    { collection: "" },
    { limit: 1 },
  ])("refuses the options %o", async (options) => {
    const store = await newStore();
    const message = expect.stringContaining(Object.keys(options)[0]);
    expect(() => createMcpServer(store, options)).toThrow(
      expect.objectContaining({ code: "invalid_option", message }),
    );
  });
});
