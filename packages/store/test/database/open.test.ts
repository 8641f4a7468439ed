import { spawnSync } from "node:child_process";
import { chmodSync, copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { DocumentReader } from "@citable/core";
import { openStore } from "@citable/store";
import Libsql from "libsql";
import { expect, it } from "vitest";
import { ROOT } from "../../../../tests/support/cli.js";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { freePort } from "../../../../tests/support/postgres.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { sql, storedRows } from "../../../../tests/support/stored-rows.js";
import { migrate } from "../../src/database/migrate.js";
import { openDatabase } from "../../src/database/open-database.js";
import { MIGRATIONS } from "../../src/database/schema.js";
import { indexTexts } from "../../src/text-index/write.js";

async function filled(where) {
  const store = await openStore(where);
  await store.sync(new DocumentReader(), folderWith({ "a.txt": "walrus" }));
  await store.close();
  return where;
}

async function migrateWith(where, statements) {
  const database = await openDatabase(where, { create: true });
  await migrate(database, [...MIGRATIONS, () => statements], { create: true }).finally(() =>
    database.close(),
  );
}

onEachDatabase(({ dialect, newDatabase }) => {
  it("has the schema that stored databases have", () => {
    expect(
      MIGRATIONS.map((migration) => migration(dialect).map((step) => step.name ?? step.replace(/\s+/g, " "))),
    ).toMatchSnapshot();
  });

  it("runs only the migrations that a database lacks, and then refuses it as newer", async () => {
    const where = await filled(await newDatabase());
    const before = await storedRows(where);
    const next = ["CREATE TABLE later (a TEXT)"];
    await Promise.all([migrateWith(where, next), migrateWith(where, next)]);
    for (const readOnly of [true, false])
      await expect(openStore(where, { readOnly })).rejects.toMatchObject({ code: "newer_schema" });
    expect(await sql(where, "SELECT * FROM citable_schema")).toEqual([{ version: MIGRATIONS.length + 1 }]);
    expect(await storedRows(where)).toEqual(before);
  });

  it("runs a migration's code in turn with its statements, which can rebuild the text index", async () => {
    const where = await filled(await newDatabase());
    async function reindex(session) {
      const rows = await session.query("SELECT key, chunk_hash, path, text, markdown FROM citable_chunks");
      await indexTexts(
        session,
        rows.map((row) => ({ ...row, headingPath: ["otter"] })),
      );
    }
    const store = await storeAt(where);
    await migrateWith(where, ["DELETE FROM citable_words", "DELETE FROM citable_tokens", reindex]);
    expect(await store.search("otter")).toMatchObject([{ text: "walrus" }]);
  });

  it("undoes a migration whose code throws", async () => {
    const where = await filled(await newDatabase());
    const steps = ["DELETE FROM citable_words", () => Promise.reject(new Error("No good."))];
    await expect(migrateWith(where, steps)).rejects.toThrow("No good.");
    expect(await (await storeAt(where)).search("walrus")).toHaveLength(1);
  });

  it("undoes the whole of a migration that fails", async () => {
    const where = await filled(await newDatabase());
    await expect(migrateWith(where, ["DROP TABLE citable_vectors", "NONSENSE"])).rejects.toThrow(/NONSENSE/);
    expect(await sql(where, "SELECT * FROM citable_vectors")).toEqual([]);
    expect(await (await storeAt(where)).search("walrus")).toHaveLength(1);
  });

  it("opens for reading only what exists, and then refuses to write", async () => {
    const where = await newDatabase();
    await expect(openStore(where, { readOnly: true })).rejects.toMatchObject({ code: "not_found" });
    expect(existsSync(where)).toBe(false);
    const store = await storeAt(await filled(where), { readOnly: true });
    await expect(store.sync(new DocumentReader(), folderWith())).rejects.toMatchObject({ code: "read_only" });
    expect(await store.search("walrus")).toHaveLength(1);
  });

  it("says so when it is used after closing", async () => {
    const store = await storeAt(await newDatabase());
    await store.close();
    await expect(store.search("walrus")).rejects.toMatchObject({ code: "database_failed" });
  });
});

it("leaves every byte of a newer SQLite file as it was", async () => {
  const file = join(folderWith(), "newer.db");
  new Libsql(file).exec(
    "CREATE TABLE citable_schema (version INTEGER); INSERT INTO citable_schema VALUES (99)",
  );
  const before = readFileSync(file);
  await expect(openStore(file)).rejects.toThrow(/schema version 99.*Upgrade Citable/);
  expect(readFileSync(file).equals(before)).toBe(true);
});

it("has all in the one file after closing, so that it can be copied", async () => {
  const folder = folderWith();
  copyFileSync(await filled(join(folder, "new/first.db")), join(folder, "copy.db"));
  expect(await (await storeAt(pathToFileURL(join(folder, "copy.db")))).search("walrus")).toHaveLength(1);
});

it("searches a file in a folder that it may not write to", async () => {
  const folder = folderWith();
  const file = join(folder, "a copy?.db");
  copyFileSync(await filled(join(folderWith(), "first.db")), file);
  chmodSync(folder, 0o555);
  // Root may write anywhere, so the search runs as nobody once its code has loaded.
  const program = `const { openStore } = require("citable/store");
    openStore(":memory:").then(async () => {
      if (process.getuid?.() === 0) process.setuid(65534);
      console.log((await (await openStore(process.argv[1], { readOnly: true })).search("walrus"))[0].text);
    })`;
  const { stdout, stderr } = spawnSync(process.execPath, ["-e", program, file], {
    cwd: ROOT,
    encoding: "utf8",
  });
  chmodSync(folder, 0o755);
  expect(stdout, stderr).toBe("walrus\n");
});

it("names a file that is no database, and leaves it alone", async () => {
  const file = join(
    folderWith({ "notes.txt": "Not a database, and long enough to be read. ".repeat(50) }),
    "notes.txt",
  );
  await expect(openStore(file)).rejects.toThrow(/notes.txt.*not a database/);
  expect(readFileSync(file, "utf8")).toMatch(/^Not a database/);
});

it("names a server that it cannot reach, without the password", async () => {
  const error = await openStore(
    `postgres://app:secret@127.0.0.1:${await freePort()}/db?password=secret`,
  ).catch((e) => e);
  expect(error).toMatchObject({
    code: "database_failed",
    message: expect.stringMatching(/app@127.*ECONNREFUSED/),
  });
  expect(error.message).not.toContain("secret");
});

it("refuses other kinds of URL", async () => {
  await expect(openStore("mysql://127.0.0.1/db")).rejects.toMatchObject({ code: "invalid_option" });
});
