import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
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
    const results = collect(store.watch(notingReader().reader, folder, { ...options, signal: stop.signal }));
    const end = () => {
      stop.abort();
      return results;
    };
    onTestFinished(end);
    const holds = (...paths) => vi.waitFor(async () => expect(await pathsIn(store)).toEqual(paths), 30_000);
    await holds("a.md");
    return { folder, holds, end };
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

  it("throws when the first sync fails", async () => {
    const results = (await newStore()).watch(notingReader().reader, join(folderWith(), "none"), {
      onError() {},
    });
    await expect(collect(results)).rejects.toMatchObject({ code: "not_found" });
  });
});
