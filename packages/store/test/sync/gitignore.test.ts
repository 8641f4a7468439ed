import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { collect, folderWith } from "../../../../tests/support/reading.js";
import { notingReader, pathsIn } from "./notes.js";

onEachDatabase(({ newStore }) => {
  const repository = (ignored) =>
    folderWith({
      ".git/info/exclude": "",
      "docs/.gitignore": ignored,
      "docs/a.md": "one",
      "docs/out/b.md": "two",
    });

  it("removes what git ignores without reading the rest again, but not a whole ignored folder", async () => {
    const [store, root, { reader }] = [await newStore(), repository("out/"), notingReader()];
    const sync = (options) => store.sync(reader, join(root, "docs"), options);
    await sync();
    expect((await sync({ gitignore: true })).sources).toMatchObject({ removed: 1, unchanged: 1, changed: 0 });
    writeFileSync(join(root, ".gitignore"), "docs");
    expect(await sync({ gitignore: true })).toMatchObject({
      complete: false,
      warnings: [{ code: "folder_ignored" }],
    });
    expect(await pathsIn(store)).toEqual(["a.md"]);
  });

  it("watches the rules, in the folder and above it, and what they stop ignoring", async () => {
    const [store, root, stop] = [await newStore(), repository("out/\n.gitignore"), new AbortController()];
    const results = collect(
      store.watch(notingReader().reader, join(root, "docs"), { gitignore: true, signal: stop.signal }),
    );
    onTestFinished(async () => {
      stop.abort();
      await results;
    });
    const holds = (...paths) => vi.waitFor(async () => expect(await pathsIn(store)).toEqual(paths), 20_000);
    await holds("a.md");
    for (const [file, content, ...paths] of [
      ["docs/.gitignore", "", "a.md", "out/b.md"],
      ["docs/out/c.md", "three", "a.md", "out/b.md", "out/c.md"],
      [".gitignore", "b.md", "a.md", "out/c.md"],
      [".git/info/exclude", "a.md", "out/c.md"],
    ]) {
      writeFileSync(join(root, file), content);
      await holds(...paths);
    }
  });
});
