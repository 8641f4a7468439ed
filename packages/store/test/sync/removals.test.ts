import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { hasSecondFileSystem, shareAt } from "../../../../tests/support/share.js";
import { sql } from "../../../../tests/support/stored-rows.js";
import { NONE, notingReader, pathsIn } from "./notes.js";

const FILES = { "a.md": "one", "b.md": "two", "deep/c.md": "three", "deep/d.md": "four" };
const PATHS = Object.keys(FILES);
const refusal = (code, path = ".") => ({
  complete: false,
  warnings: [{ code, path, message: expect.stringContaining("allowRemovals") }],
});

onEachDatabase(({ newDatabase }) => {
  async function syncing(folder, always = {}) {
    const where = await newDatabase();
    const store = await storeAt(where);
    const sync = (options) => store.sync(notingReader().reader, folder, { ...always, ...options });
    return { where, store, sync, first: await sync() };
  }
  async function onShare() {
    const folder = join(folderWith(), "docs");
    return { folder, share: shareAt(folder, FILES), ...(await syncing(folder)) };
  }

  describe.skipIf(!hasSecondFileSystem)("a share", () => {
    it("keeps its files for as long as it is not mounted, and is unchanged when it is back", async () => {
      const { folder, share, store, sync } = await onShare();
      share.unmount();
      for (const name of ["a.md", "stray.md"])
        writeFileSync(join(folder, name), "written to the mount point");
      for (const options of [{ dryRun: true }, {}, { takeOver: true }, { force: true }])
        expect(await sync(options)).toMatchObject({
          ...refusal("file_system_changed"),
          sources: NONE,
          chunks: { kept: 4 },
        });
      expect(await pathsIn(store)).toEqual(PATHS);
      share.mount();
      expect(await sync()).toMatchObject({ complete: true, sources: { ...NONE, unchanged: 4 } });
    });

    it("loses its files with allowRemovals, or when they were really deleted", async () => {
      const away = await onShare();
      away.share.unmount();
      expect(await away.sync({ allowRemovals: true })).toMatchObject({
        complete: true,
        sources: { removed: 4 },
      });
      const emptied = await onShare();
      for (const name of ["a.md", "b.md", "deep"]) rmSync(join(emptied.folder, name), { recursive: true });
      expect(await emptied.sync()).toMatchObject({ complete: true, sources: { removed: 4 } });
    });

    it("syncs as ever under a new device number, and is guarded under that", async () => {
      const { folder, share, sync } = await onShare();
      share.remount();
      rmSync(join(folder, "a.md"));
      expect(await sync({ exclude: ["deep"] })).toMatchObject({
        complete: true,
        sources: { ...NONE, unchanged: 1, removed: 3 },
      });
      rmSync(folder);
      shareAt(folder, {});
      expect(await sync()).toMatchObject(refusal("file_system_changed"));
    });

    it.each(["is bare", "is gone"])("on a subfolder that %s holds up no other file", async (state) => {
      const folder = folderWith({ "team/local.md": "here", "old.md": "old" });
      const share = shareAt(join(folder, "team/nas"), FILES);
      const { store, sync } = await syncing(folder, { skipSymlinks: false });
      if (state === "is bare") share.unmount();
      else rmSync(join(folder, "team/nas"));
      rmSync(join(folder, "old.md"));
      writeFileSync(join(folder, "new.md"), "new");
      expect(await sync()).toMatchObject({ sources: { added: 1, removed: 1 } });
      expect(await sync()).toMatchObject(refusal("file_system_changed", "team/nas"));
      expect(await pathsIn(store)).toEqual([
        "new.md",
        "team/local.md",
        ...PATHS.map((path) => `team/nas/${path}`),
      ]);
    });

    it("keeps its files when it goes in the middle of a sync", async () => {
      const { share, store, sync } = await onShare();
      const filter = () => {
        share.unmount();
        return false;
      };
      expect((await sync({ filter, recurse: false })).sources.removed).toBe(0);
      expect(await pathsIn(store)).toEqual(PATHS);
    });

    it("is told from an emptied folder by the mount point's age, where no file system was recorded", async () => {
      // Files that were written a moment ago get no stamp.
      vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 60_000 });
      onTestFinished(() => vi.useRealTimers());
      const { folder, share, where, sync } = await onShare();
      await new Promise((resolve) => setTimeout(resolve, 20));
      writeFileSync(join(folder, "a.md"), "newer than the mount point");
      await sync();
      await sql(where, "UPDATE citable_collections SET file_systems = NULL, settings = NULL");
      share.unmount();
      for (const _ of [1, 2]) expect(await sync()).toMatchObject(refusal("file_system_changed"));
      share.mount();
      for (const name of ["a.md", "b.md", "deep"]) rmSync(join(folder, name), { recursive: true });
      expect(await sync()).toMatchObject({ complete: true, sources: { removed: 4 } });
    });
  });

  it.each([
    [1, 2],
    ["49%", "50%"],
  ])("removes none of two files in four at a cap of %s, and both at %s", async (tight, enough) => {
    const folder = folderWith(FILES);
    const { store, sync } = await syncing(folder);
    rmSync(join(folder, "deep"), { recursive: true });
    expect(await sync({ maxRemovals: tight })).toMatchObject(refusal("too_many_removals"));
    expect(await pathsIn(store)).toEqual(PATHS);
    expect((await sync({ maxRemovals: tight, allowRemovals: true, dryRun: true })).sources.removed).toBe(2);
    expect((await sync({ maxRemovals: enough })).sources.removed).toBe(2);
    for (const maxRemovals of [-1, 0.5, "10", "101%"])
      await expect(sync({ maxRemovals })).rejects.toMatchObject({ code: "invalid_option" });
  });
});
