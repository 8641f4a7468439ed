import { renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { NONE, notingReader, pathsIn } from "./notes.js";

onEachDatabase(({ newStore }) => {
  async function twoFolders() {
    const [store, { reader, parsed }] = [await newStore(), notingReader()];
    const top = folderWith({ "first/docs/a.mock": "one", "second/docs/b.mock": "two" });
    const sync = (folder, options) => store.sync(reader, join(top, folder), options);
    await sync("first/docs");
    return { store, top, sync, parsed };
  }

  it("follows a moved folder at no cost", async () => {
    const { store, top, sync, parsed } = await twoFolders();
    renameSync(join(top, "first"), join(top, "third"));
    expect((await sync("third/docs")).sources).toEqual({ ...NONE, unchanged: 1 });
    expect(parsed).toEqual(["a.mock"]);
    expect(await store.listCollections()).toEqual([
      { name: "docs", folder: join(top, "third/docs"), sourceCount: 1, chunkCount: 1 },
    ]);
  });

  it("knows its folder through a link", async () => {
    const { top, sync } = await twoFolders();
    symlinkSync("first", join(top, "link"));
    expect((await sync("link/docs")).sources.unchanged).toBe(1);
  });

  it("refuses a second folder under a taken name, even when the first is gone", async () => {
    const { store, top, sync } = await twoFolders();
    const refusal = {
      code: "collection_taken",
      message: expect.stringMatching(/first.docs.*collection option.*takeOver/),
    };
    await expect(sync("second/docs", { dryRun: true })).rejects.toMatchObject(refusal);
    rmSync(join(top, "first"), { recursive: true });
    await expect(sync("second/docs")).rejects.toMatchObject(refusal);
    expect(await pathsIn(store)).toEqual(["a.mock"]);
  });

  it("takes either remedy", async () => {
    const { store, sync } = await twoFolders();
    await sync("second/docs", { collection: "more" });
    expect(await pathsIn(store)).toEqual(["a.mock", "b.mock"]);
    expect((await sync("second/docs", { takeOver: true })).sources).toEqual({
      ...NONE,
      added: 1,
      removed: 1,
    });
    expect((await store.search("two")).map(({ collection }) => collection).sort()).toEqual(["docs", "more"]);
  });

  it("removes one collection and leaves the other", async () => {
    const { store, sync } = await twoFolders();
    await sync("second/docs", { collection: "more" });
    expect([await store.removeCollection("docs"), await store.removeCollection("docs")]).toEqual([
      true,
      false,
    ]);
    expect((await store.search("one two")).map(({ collection }) => collection)).toEqual(["more"]);
  });
});
