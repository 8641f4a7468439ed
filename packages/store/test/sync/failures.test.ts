import { renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DocumentReader } from "@citable/core";
import { expect, it } from "vitest";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { sql, storedRows } from "../../../../tests/support/stored-rows.js";
import { NONE, notingReader, pathsIn, textsAt, zipOf } from "./notes.js";

onEachDatabase(({ dialect, newDatabase, newStore }) => {
  async function synced(files) {
    const [store, folder, noting] = [await newStore(), folderWith(files), notingReader()];
    const sync = (options) => store.sync(noting.reader, folder, options);
    await sync();
    noting.parsed.length = 0;
    return { store, folder, sync, parsed: noting.parsed };
  }

  it("keeps the chunks of a file that fails halfway, records why, and recovers", async () => {
    const { store, folder, sync } = await synced({ "a.mock": "one" });
    writeFileSync(join(folder, "a.mock"), "two\nthree\n!corrupt");
    expect(await sync()).toMatchObject({
      sources: { ...NONE, failed: 1 },
      chunks: { inserted: 0, deleted: 0, kept: 1 },
      warnings: [{ path: "a.mock", code: "corrupt" }],
    });
    expect(await textsAt(store, "a.mock")).toEqual(["one\n\nAbout one."]);
    expect((await store.listSources())[0].error.code).toBe("corrupt");

    writeFileSync(join(folder, "a.mock"), "one");
    expect((await sync()).sources).toEqual({ ...NONE, changed: 1 });
    expect((await store.listSources())[0].error).toBeUndefined();
  });

  it("reports a lasting failure each time without parsing, and tries a passing one again", async () => {
    const { sync, parsed } = await synced({ "a.mock": "!corrupt", "b.mock": "!timeout" });
    expect((await sync()).warnings.map(({ code }) => code)).toEqual(["corrupt", "timeout"]);
    expect(parsed).toEqual(["b.mock"]);
  });

  it("tries a locked file again when there is a password", async () => {
    const { sync, parsed } = await synced({ "a.mock": "!encrypted\none" });
    await sync();
    expect(parsed).toEqual([]);
    expect((await sync({ password: "wrong" })).sources.failed).toBe(1);
    expect((await sync({ password: "right" })).sources).toEqual({ ...NONE, added: 1 });
    expect((await sync()).sources).toEqual({ ...NONE, unchanged: 1 });
  });

  it("keeps an archive's entry that fails, and follows its other entries", async () => {
    const { store, folder, sync } = await synced({
      "p.zip": await zipOf({ "a.mock": "one", "b.mock": "two", "c.mock": "three" }),
    });
    writeFileSync(join(folder, "p.zip"), await zipOf({ "a.mock": "new\nnewer\n!corrupt", "b.mock": "four" }));
    expect((await sync()).chunks).toEqual({ inserted: 1, deleted: 2, kept: 1 });
    expect(await textsAt(store, "p.zip::a.mock")).toEqual(["one\n\nAbout one."]);
    expect((await sync()).sources).toEqual({ ...NONE, unchanged: 1 });
  });

  it("removes nothing at a limit, and goes on from there the next time", async () => {
    const { store, folder, sync } = await synced({ "a.md": "one", "z.md": "two" });
    rmSync(join(folder, "a.md"));
    for (const name of ["b.md", "c.md"]) writeFileSync(join(folder, name), name);
    expect(await sync({ maxFiles: 1 })).toMatchObject({
      complete: false,
      chunks: { inserted: 1, deleted: 0, kept: 2 },
      warnings: [{ code: "limit_reached" }],
    });
    expect((await sync({ maxFiles: 1 })).complete).toBe(true);
    expect(await pathsIn(store)).toEqual(["b.md", "c.md", "z.md"]);
  });

  it("removes nothing when a subfolder cannot be listed", async () => {
    const { store, folder, sync } = await synced({ "a.md": "one", "b/c.md": "two" });
    const hide = () => renameSync(join(folder, "b"), join(folder, ".b"));
    const result = await sync({ concurrency: 1, onProgress: ({ path }) => path === "a.md" && hide() });
    expect(result).toMatchObject({ complete: false, warnings: [{ path: "b", code: "folder_unreadable" }] });
    expect(await pathsIn(store)).toEqual(["a.md", "b/c.md"]);
  });

  it("keeps what may lie behind a link that is not followed", async () => {
    const { store, folder, sync } = await synced({ "b/c.md": "one", "bb.md": "two" });
    renameSync(join(folder, "b"), join(folder, ".b"));
    symlinkSync(".b", join(folder, "b"));
    rmSync(join(folder, "bb.md"));
    await sync();
    expect(await pathsIn(store)).toEqual(["b/c.md"]);
  });

  it("keeps a file whose handler is gone, with a warning", async () => {
    const { store, folder } = await synced({ "a.mock": "one" });
    expect(await store.sync(new DocumentReader(), folder)).toMatchObject({
      chunks: { deleted: 0, kept: 1 },
      warnings: [{ path: "a.mock", code: "unsupported_format" }],
    });
  });

  it("changes nothing when the folder is missing or the sync is cancelled", async () => {
    const { store, folder, sync } = await synced({ "a.md": "one", "b.md": "two" });
    rmSync(join(folder, "b.md"));
    const stop = new AbortController();
    await expect(sync({ signal: stop.signal, onProgress: () => stop.abort() })).rejects.toMatchObject({
      code: "aborted",
    });
    rmSync(folder, { recursive: true });
    await expect(sync()).rejects.toMatchObject({ code: "not_found" });
    expect(await pathsIn(store)).toEqual(["a.md", "b.md"]);
  });

  it("leaves a source whole when the database refuses its last write", async () => {
    const where = await newDatabase();
    const [store, { reader }] = [await storeAt(where), notingReader()];
    const folder = folderWith({ "a.mock": "one" });
    await store.sync(reader, folder);
    const before = await storedRows(where);
    await sql(
      where,
      dialect === "sqlite"
        ? "CREATE TRIGGER refuse BEFORE UPDATE OF chunk_count ON citable_sources BEGIN SELECT RAISE(ABORT, 'no'); END"
        : "ALTER TABLE citable_sources ADD CHECK (chunk_count < 2)",
    );
    writeFileSync(join(folder, "a.mock"), "two\nthree");
    await expect(store.sync(reader, folder)).rejects.toMatchObject({ code: "database_failed" });
    expect(await storedRows(where)).toEqual(before);
    expect(await store.search("one")).toHaveLength(1);
  });
});
