import { join } from "node:path";
import { openStore } from "@citable/store";
import { afterAll, beforeAll, describe, onTestFinished } from "vitest";
import { hasPostgres, startPostgres } from "./postgres.js";
import { folderWith } from "./reading.js";

/** Declares the same tests for both databases. `newDatabase()` gives a path or URL, and `newStore()` a store on one. */
export function onEachDatabase(declare) {
  const tools = (dialect, newDatabase) => ({
    dialect,
    newDatabase,
    newStore: async (options) => storeAt(await newDatabase(), options),
  });
  describe("on SQLite", () => declare(tools("sqlite", async () => join(folderWith(), "index.db"))));
  describe.skipIf(!hasPostgres)("on PostgreSQL", { tags: ["slow"] }, () => {
    let server;
    beforeAll(async () => {
      server = await startPostgres();
    });
    afterAll(() => server?.remove());
    declare(tools("postgres", () => server.newDatabase()));
  });
}

/** A store that is closed when the test ends. */
export async function storeAt(where, options) {
  const store = await openStore(where, options);
  onTestFinished(() => store.close());
  return store;
}
