import { copyFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { DocumentReader } from "@citable/core";
import { openStore } from "@citable/store";
import { expect, it, onTestFinished } from "vitest";
import { folderWith, openFilesIn } from "../../../../tests/support/reading.js";
import { openDatabase } from "../../src/database/open-database.js";

const MB = 2 ** 20;

async function databaseAt(file) {
  const database = await openDatabase(file, { create: true });
  onTestFinished(() => database.close());
  await database.write((session) => session.query("CREATE TABLE IF NOT EXISTS blobs (bytes BLOB)"));
  return database;
}

const addMegabyte = (database) =>
  database.write((session) => session.query(`INSERT INTO blobs VALUES (randomblob(${MB}))`));
const countIn = async (database) =>
  (await database.read((session) => session.query("SELECT count(*) AS n FROM blobs")))[0].n;

it("lets go of its files when it is closed", async () => {
  const folder = folderWith();
  const file = join(folder, "it's here.db");
  const embedder = { model: "m", embed: async (texts) => texts.map((text) => [text.length, 1]) };
  for (const readOnly of [false, true]) {
    const store = await openStore(file, { embedder, readOnly });
    if (!readOnly) await store.sync(new DocumentReader(), folderWith({ "a.txt": "walrus" }));
    expect(await store.search("walrus")).toHaveLength(1);
    await store.close();
    expect([openFilesIn(folder), readdirSync(folder)]).toEqual([[], ["it's here.db"]]);
  }
});

it("lets go of a file that it refuses, and of one in which a statement failed", async () => {
  const folder = folderWith({ "notes.txt": "Not a database. ".repeat(100) });
  await expect(openStore(join(folder, "notes.txt"))).rejects.toThrow(/not a database/);
  const database = await databaseAt(join(folder, "a.db"));
  await expect(
    database.write((session) => session.query("SELECT abs(-9223372036854775807 - 1)")),
  ).rejects.toThrow(/overflow/);
  await database.close();
  expect(openFilesIn(folder)).toEqual([]);
});

it("refuses a table that would not be in the file", async () => {
  const database = await databaseAt(join(folderWith(), "a.db"));
  await expect(database.write((session) => session.query("CREATE/**/TABLE lost (a)"))).rejects.toThrow(
    /full/,
  );
});

it("keeps its log short with two writers, and with no automatic checkpoint", async () => {
  const file = join(folderWith(), "a.db");
  const writers = [await databaseAt(file), await databaseAt(file)];
  expect(await writers[0].read((session) => session.query("PRAGMA wal_autocheckpoint"))).toEqual([
    { wal_autocheckpoint: 0 },
  ]);
  for (let round = 0; round < 10; round++) {
    await Promise.all(writers.map(addMegabyte));
    expect(statSync(`${file}-wal`).size).toBeLessThan(7 * MB);
  }
  expect(await countIn(writers[1])).toBe(20);
});

it("starts no checkpoint while another connection may be committing", async () => {
  const file = join(folderWith(), "a.db");
  const [closing, writing] = [await databaseAt(file), await databaseAt(file)];
  await addMegabyte(closing);
  await writing.write(() => closing.close());
  expect(statSync(file).size).toBeLessThan(MB);
  expect(await countIn(writing)).toBe(1);
});

it("has all in the one file after closing, while a reader stays open", async () => {
  const folder = folderWith();
  const [writer] = [await databaseAt(join(folder, "a.db")), await databaseAt(join(folder, "a.db"))];
  await addMegabyte(writer);
  await writer.close();
  copyFileSync(join(folder, "a.db"), join(folder, "copy.db"));
  expect(await countIn(await databaseAt(join(folder, "copy.db")))).toBe(1);
});
