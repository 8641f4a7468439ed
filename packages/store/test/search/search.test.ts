import { expect, it } from "vitest";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { wordEmbedder, wordVector } from "../../../../tests/support/model-server.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { reader } from "../vectors/notes.js";

const FILES = {
  "fleet/a.md": "The van needs diesel and new tyres before winter.",
  "fleet/b.md": "The van needs diesel and new tyres before winter.",
  "parking.txt": "Park a van behind our main warehouse, never beside its loading ramp or gate.",
  "lorry.md": "Lorry insurance.",
  "lunch.md": "Soup is served at noon.",
};

/** It knows that a lorry is like a van. */
const embedder = {
  model: "synonyms",
  embed: async (texts) => texts.map((text) => wordVector(text.replace(/lorry/i, "van"), 512)),
};

onEachDatabase(({ newDatabase, newStore }) => {
  async function setUp(options) {
    const where = await newDatabase();
    const store = await storeAt(where, options);
    await store.sync(reader, folderWith(FILES), { collection: "notes" });
    const find = async (query, given) =>
      (await store.search(query, given)).map(({ location }) => location.path);
    return { where, store, find };
  }

  it("finds by words, by meaning, or by both", async () => {
    const { store, find } = await setUp({ embedder });
    expect(await find("van", { mode: "text" })).toEqual(expect.not.arrayContaining(["lorry.md"]));
    expect(await find("van", { mode: "vector", limit: 3 })).toEqual(["lorry.md", "fleet/a.md", "fleet/b.md"]);
    expect((await find("van"))[3]).toBe("lorry.md");
    expect(await find("van", { fusion: "weighted", vectorWeight: 0.9, limit: 1 })).toEqual(["lorry.md"]);
    expect((await store.search("soup"))[0]).toMatchObject({
      collection: "notes",
      citation: expect.stringContaining("lunch.md"),
      score: 1,
    });
  });

  it.each(["text", "vector", "hybrid"])(
    "filters, and trades a copy for variety, in the mode %s",
    async (mode) => {
      const { store, find } = await setUp({ embedder });
      await store.sync(reader, folderWith({ "c.md": "A van." }), { collection: "more" });
      expect(await find("van", { mode, collection: "more" })).toEqual(["c.md"]);
      expect((await find("van", { mode, path: "fleet" })).sort()).toEqual(["fleet/a.md", "fleet/b.md"]);
      const [{ kind }] = await store.search("warehouse", { mode: "text" });
      expect(await find("van", { mode, kind })).toEqual(["parking.txt"]);

      const copies = async (mmr) =>
        (await find("van diesel tyres", { mode, mmr, limit: 2 })).filter((path) => path.startsWith("fleet"))
          .length;
      expect([await copies(undefined), await copies(1), await copies(0.3)]).toEqual([2, 2, 1]);
    },
  );

  it("names the stored models when the embedder's has no vectors, and does not ask it", async () => {
    const { where } = await setUp({ embedder });
    const other = wordEmbedder();
    const store = await storeAt(where, { embedder: other, readOnly: true });
    await expect(store.search("van")).rejects.toMatchObject({
      code: "not_found",
      message: expect.stringContaining('no vectors for the model "words", only for "synonyms"'),
    });
    expect(await store.search("soup", { mode: "text" })).toHaveLength(1);
    expect(other.texts).toEqual([]);
  });

  it("says so when the collection was synced without the model", async () => {
    const { where, find } = await setUp({ embedder });
    await (await storeAt(where)).sync(reader, folderWith({ "c.md": "A van." }), { collection: "plain" });
    await expect(find("van", { collection: "plain" })).rejects.toThrow("The collection plain has no vectors");
    expect(await find("van")).toContain("c.md");
  });

  it("refuses a query's vector of another length", async () => {
    const { where } = await setUp({ embedder });
    const store = await storeAt(where, { embedder: wordEmbedder({ model: "synonyms", dimensions: 4 }) });
    await expect(store.search("van")).rejects.toThrow("4 dimensions, and its stored vectors have 512");
  });

  it("finds nothing for a blank query or in an empty store, and does not ask the model", async () => {
    const words = wordEmbedder();
    expect(await (await newStore({ embedder: words })).search("van")).toEqual([]);
    expect(await (await setUp({ embedder: words })).find(" \n")).toEqual([]);
    expect(words.texts).toHaveLength(4);
  });

  it("names what is wrong with a search", async () => {
    const { find } = await setUp();
    await expect(find("van", { mode: "hybrid" })).rejects.toThrow("needs an embedding model");
    await expect(find("van", { mmr: 2 })).rejects.toThrow("mmr must be a number from 0 to 1");
    await expect(find("van", { collection: "note" })).rejects.toThrow("There are: notes");
    await expect(find(7)).rejects.toThrow("must be a string");
    await expect(find("van", { signal: AbortSignal.abort() })).rejects.toMatchObject({ name: "AbortError" });
  });
});
