import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createReader } from "citable";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../tests/support/reading.js";
import { syncFiles, zipOf } from "../../store/test/browse/library.js";
import { agentOn, cursorIn, newStore } from "./agent.js";

const times = (length, make) => Array.from({ length }, (_, at) => make(at));

async function agentWith(files, options) {
  const store = await newStore();
  await syncFiles(store, "docs", files);
  return { store, ...(await agentOn(store, options)) };
}

describe("a reply that is too long", () => {
  it.each([1000, 1001, 20_000])("reaches all of one huge chunk at a limit of %i", async (maxReplyChars) => {
    const code = `needle ${times(9000, (at) => `😀𠀀${at}`).join("")}`;
    const files = { "a.md": `Before.\n\n\`\`\`\n${code}\n\`\`\`\n\n# End\n\nAfter the needle.` };
    const { store, askAll } = await agentWith(files, { maxReplyChars });
    const chunks = await store.getChunks({ path: "a.md" });
    const huge = chunks.find(({ markdown }) => markdown.includes(code));
    const document = await askAll("read_document", { path: "a.md" });
    for (const { markdown } of chunks) expect(document.includes(markdown)).toBe(true);
    const found = await askAll("search", { query: "needle" });
    expect(found).toContain("After the needle.");
    expect(found).toContain(huge.warnings[0].message);
    expect(found).toMatch(/\d+ more characters.*get_chunk/);
    expect((await askAll("get_chunk", { id: huge.id, neighbours: 0 })).includes(huge.markdown)).toBe(true);
  });

  it("gives in parts just what one large reply would", async () => {
    const heading = (at) => `# Part ${at}${at % 40 === 0 ? " 😀long".repeat(400) : ""}`;
    const path = `${times(4, () => "folder".repeat(35)).join("/")}/a.md`;
    const files = {
      [path]: times(120, (at) => `${heading(at)}\n\n${"Some words. ".repeat(30)}`).join("\n\n"),
    };
    const { store, askAll } = await agentWith(files, { maxReplyChars: 5000 });
    const large = await agentOn(store, { maxReplyChars: 10_000_000 });
    for (const [tool, args] of [
      ["outline", { path }],
      ["read_document", { path }],
      ["search", { query: "words", limit: 100 }],
    ])
      expect(await askAll(tool, args)).toBe(await large.ask(tool, args));
  });

  it("lists 50,000 sources, each once", async () => {
    const sources = times(50_000, (at) => ({
      collection: "docs",
      path: `${at}.md`,
      chunkCount: 1,
      warnings: [],
    }));
    const { askAll } = await agentOn({
      listCollections: async () => [{ name: "docs", sourceCount: 50_000, chunkCount: 50_000 }],
      listSources: async ({ offset, limit }) => sources.slice(offset, offset + limit),
    });
    expect((await askAll("list_sources")).match(/^\d+\.md/gm)).toEqual(sources.map(({ path }) => path));
  });

  it("outlines 10,000 headings, each once", async () => {
    const headings = times(10_000, (at) => `Part ${at}`);
    const entries = headings.map((title) => ({
      headingPath: [title],
      id: "id",
      chunkCount: 1,
      tokenEstimate: 9,
    }));
    const { askAll } = await agentOn({
      listCollections: async () => [{ name: "docs" }],
      listSources: async () => [],
      getOutline: async () => entries,
    });
    expect((await askAll("outline", { path: "a.md" })).match(/^Part \d+/gm)).toEqual(headings);
  });

  it("shortens an archive among other files, and gives all of it on request", async () => {
    const zip = await zipOf(Object.fromEntries(times(200, (at) => [`${at}.md`, `Entry ${at}.`])));
    const { ask, askAll } = await agentWith({ "a.zip": zip, "z.md": "Last." }, { maxReplyChars: 1000 });
    expect(await ask("list_sources")).toMatch(
      /archive of 200 documents.*195 more documents: call list_sources.*z\.md/s,
    );
    expect(new Set((await askAll("list_sources", { path: "a.zip" })).match(/::\d+\.md/g)).size).toBe(200);
  });

  it("refuses a cursor after a sync has moved what it points to", async () => {
    const store = await newStore();
    const folder = folderWith(Object.fromEntries(times(100, (at) => [`file-${at}.md`, "Text."])));
    await store.sync(createReader(), folder);
    const { ask, errorOf } = await agentOn(store, { maxReplyChars: 1000 });
    const cursor = cursorIn(await ask("list_sources"));
    writeFileSync(join(folder, "a.md"), "New.");
    await store.sync(createReader(), folder);
    expect(await errorOf("list_sources", { cursor })).toContain("changed since");
    expect(await errorOf("list_sources", { cursor, path: "a.md" })).toContain("arguments differ");
  });

  it("keeps the remedy of an error that echoes a huge argument", async () => {
    const { ask, errorOf } = await agentWith({ "a.md": "Text." }, { maxReplyChars: 1000 });
    const huge = "😀".repeat(2000);
    expect(await errorOf("outline", { path: huge })).toMatch(/left out.*list_sources/);
    expect(await errorOf("get_chunk", { id: `x${huge}` })).toMatch(/left out.*Call search/);
    expect(await errorOf("read_document", { path: "a.md", section: huge })).toMatch(/left out.*outline/);
    expect(await errorOf("list_sources", { collection: huge })).toMatch(/left out.*docs/);
    expect(await errorOf("list_sources", { [huge]: 1 })).toMatch(/left out.*Use: path/s);
    expect(await errorOf(huge)).toMatch(/left out.*not found/);
    expect(await ask("list_sources", { path: huge })).toMatch(/left out.*leave path out/);
    expect(await errorOf("search", { query: "a", path: huge.repeat(50) })).toMatch(/4096.*path/);
  });
});
