import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { StoreError } from "@citable/store";
import { expect, it, onTestFinished, vi } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { wordEmbedder } from "../../../../tests/support/model-server.js";
import { collect, folderWith } from "../../../../tests/support/reading.js";
import { notingReader, pathsIn } from "./notes.js";

onEachDatabase(({ newStore }) => {
  async function watching(options, embedder) {
    const store = await newStore({ embedder });
    const folder = join(folderWith({ "docs/a.md": "one" }), "docs");
    const stop = new AbortController();
    const seen = [];
    const results = (async () => {
      for await (const result of store.watch(notingReader().reader, folder, {
        ...options,
        signal: stop.signal,
      }))
        seen.push(result);
      return seen;
    })();
    const end = () => {
      stop.abort();
      return results;
    };
    onTestFinished(end);
    const holds = (...paths) => vi.waitFor(async () => expect(await pathsIn(store)).toEqual(paths), 30_000);
    await holds("a.md");
    return { folder, holds, end, seen };
  }

  it("follows new folders, renames and deletes, and ends on its signal", async () => {
    const { folder, holds, end } = await watching();
    mkdirSync(join(folder, "new"));
    writeFileSync(join(folder, "new/b.md"), "two");
    await holds("a.md", "new/b.md");
    renameSync(join(folder, "new/b.md"), join(folder, "new/c.md"));
    rmSync(join(folder, "a.md"));
    await holds("new/c.md");
    expect((await end())[0].sources.added).toBe(1);
  });

  it("is not woken by a recycle bin or a temporary file, but by a folder that is named like one", async () => {
    const { folder, holds, seen } = await watching();
    await vi.waitFor(() => expect(seen).toHaveLength(1), 30_000);
    mkdirSync(join(folder, "#recycle"));
    for (const name of ["#recycle/b.md", "~WRD0000.tmp"]) writeFileSync(join(folder, name), "two");
    await sleep(1000);
    expect(seen).toHaveLength(1);
    mkdirSync(join(folder, "drafts.tmp"));
    await vi.waitFor(() => expect(seen).toHaveLength(2), 30_000);
    writeFileSync(join(folder, "drafts.tmp/.c.md"), "three");
    await holds("a.md", "drafts.tmp/.c.md");
  });

  it("deletes nothing while the folder is away, and goes on when it is back", async () => {
    const errors = [];
    const { folder, holds } = await watching({ intervalMs: 100, onError: ({ code }) => errors.push(code) });
    renameSync(folder, `${folder}-away`);
    await vi.waitFor(() => expect(errors).toContain("not_found"), 30_000);
    await holds("a.md");
    writeFileSync(join(`${folder}-away`, "b.md"), "two");
    renameSync(`${folder}-away`, folder);
    await holds("a.md", "b.md");
  });

  it("holds all its syncs together to the cap", async () => {
    const embedder = wordEmbedder();
    const { folder, holds } = await watching({ maxEmbeddingTokens: 2 }, embedder);
    for (const paths of [
      ["b.md"],
      ["b.md", "c.md"],
      ["b.md", "c.md", "d.md"],
      ["b.md", "c.md", "d.md", "e.md"],
    ]) {
      writeFileSync(join(folder, paths.at(-1)), paths.at(-1)[0]);
      await holds("a.md", ...paths);
    }
    expect(embedder.texts).toEqual(["one", "b"]);
  });

  it("syncs text while the model hangs, and embeds it all once the model answers", async () => {
    const words = wordEmbedder();
    let answer;
    const answered = new Promise((resolve) => {
      answer = resolve;
    });
    const embedder = { ...words, embed: (texts) => answered.then(() => words.embed(texts)) };
    const { folder, holds, end, seen } = await watching({}, embedder);
    writeFileSync(join(folder, "b.md"), "two");
    await holds("a.md", "b.md");
    rmSync(join(folder, "a.md"));
    await holds("b.md");
    expect(seen[1]).toMatchObject({ sources: { added: 1 }, embedded: 0, pendingEmbeddings: 2 });
    answer();
    await vi.waitFor(() => expect(seen.at(-1).pendingEmbeddings).toBe(0), 30_000);
    expect(words.texts).toEqual(["one", "two"]);
    expect((await end()).reduce((sum, { embedded }) => sum + embedded, 0)).toBe(2);
  });

  it("gives its first result with all its vectors, however many intervals they take", async () => {
    const words = wordEmbedder();
    const embedder = { ...words, embed: (texts) => sleep(300).then(() => words.embed(texts)) };
    const { seen } = await watching({ intervalMs: 20 }, embedder);
    await vi.waitFor(() => expect(seen[0]).toMatchObject({ sources: { added: 1 }, embedded: 1 }), 30_000);
  });

  it("outlives a model that hangs from the start and then fails", async () => {
    const words = wordEmbedder();
    const errors = [];
    const late = () => sleep(1000).then(() => Promise.reject(new StoreError("model_failed", "No answer.")));
    const embed = (texts) => (errors.length === 0 ? late() : words.embed(texts));
    const onError = ({ code }) => errors.push(code);
    await watching({ intervalMs: 20, onError }, { ...words, embed });
    await vi.waitFor(() => expect(words.texts).toEqual(["one"]), 30_000);
    expect(errors).toEqual(["model_failed"]);
  });

  it("reports a later failure of the model beside the text's result, and tries again", async () => {
    const words = wordEmbedder();
    const errors = [];
    const embed = (texts) =>
      texts.includes("two") && errors.length === 0
        ? Promise.reject(new StoreError("model_failed", "The key is wrong."))
        : words.embed(texts);
    const onError = ({ code }) => errors.push(code);
    const { folder, seen } = await watching({ intervalMs: 100, onError }, { ...words, embed });
    await vi.waitFor(() => expect(seen).not.toEqual([]), 30_000);
    writeFileSync(join(folder, "b.md"), "two");
    await vi.waitFor(() => expect(words.texts).toContain("two"), 30_000);
    expect(errors).toEqual(["model_failed"]);
    expect(seen.filter(({ sources }) => sources.added > 0)).toHaveLength(2);
  });

  it("throws when the first sync fails", async () => {
    const results = (await newStore()).watch(notingReader().reader, join(folderWith(), "none"), {
      onError() {},
    });
    await expect(collect(results)).rejects.toMatchObject({ code: "not_found" });
  });
});
