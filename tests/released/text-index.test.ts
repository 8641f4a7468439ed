import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { openStore } from "@citable/store";
import { describe, expect, it } from "vitest";
import { openDatabase } from "../../packages/store/src/database/open-database.js";
import { indexEveryChunk } from "../../packages/store/src/text-index/reindex.js";
import { ROOT } from "../support/cli.js";
import { onEachDatabase, storeAt } from "../support/databases.js";
import { sql } from "../support/stored-rows.js";
import { QUESTION, restore } from "./fixtures.js";

const GERMAN = "Die Verträge können gekündigt werden.";

describe("the text index of schema version 1", () => {
  onEachDatabase(({ dialect, newDatabase }) => {
    const restored = async () => restore("4f54c80", "store", dialect, await newDatabase());

    it("is rebuilt from the stored chunks, and keeps nothing of the old one", async () => {
      const where = await restored();
      await sql(
        where,
        `UPDATE citable_chunks SET text = '${GERMAN}' WHERE key = (SELECT max(key) FROM citable_chunks)`,
      );
      const store = await storeAt(where, { readOnly: true });
      expect((await store.search("Wie kann ich den Vertrag kündigen?"))[0].text).toBe(GERMAN);

      const indexed = async () => [
        await sql(where, "SELECT * FROM citable_words ORDER BY key"),
        await store.search(QUESTION),
      ];
      const migrated = await indexed();
      expect(migrated[0]).toHaveLength((await sql(where, "SELECT key FROM citable_chunks")).length);
      await sql(where, "DELETE FROM citable_words", "DELETE FROM citable_tokens");
      const database = await openDatabase(where, { create: false });
      await database.write(indexEveryChunk).finally(() => database.close());
      expect(await indexed()).toEqual(migrated);
    });

    it.runIf(dialect === "postgres")(
      "tells a role that may only read what to do, and lets it search afterwards",
      async () => {
        const where = await restored();
        const role = `reader_${process.pid}_${Date.now()}`;
        await sql(where, `CREATE ROLE ${role}`, `GRANT SELECT ON ALL TABLES IN SCHEMA public TO ${role}`);
        const withOptions = (options) =>
          `${where}${where.includes("?") ? "&" : "?"}options=${encodeURIComponent(options)}`;
        for (const options of [`-c role=${role}`, "-c default_transaction_read_only=on"])
          await expect(openStore(withOptions(options), { readOnly: true })).rejects.toMatchObject({
            code: "older_schema",
            message: expect.stringContaining("citable collections --db"),
          });
        const hits = await (await storeAt(where)).search(QUESTION);
        expect(
          await (await storeAt(withOptions(`-c role=${role}`), { readOnly: true })).search(QUESTION),
        ).toEqual(hits);
      },
    );

    it.runIf(dialect === "sqlite")(
      "says what to do about a file that may not be written, and leaves it as it was",
      async () => {
        const file = await restored();
        const before = readFileSync(file);
        chmodSync(dirname(file), 0o555);
        // Root may write anywhere, so the file is opened as nobody once the code has loaded.
        const program = `const { openStore } = require("citable/store");
        openStore(":memory:").then(() => {
          if (process.getuid?.() === 0) process.setuid(65534);
          return openStore(process.argv[1], { readOnly: true });
        }).catch((error) => console.log(error.code, error.message))`;
        const { stdout, stderr } = spawnSync(process.execPath, ["-e", program, file], {
          cwd: ROOT,
          encoding: "utf8",
        });
        chmodSync(dirname(file), 0o755);
        expect(stdout, stderr).toMatch(/^older_schema .* version 1,.*upgrade a copy/);
        expect(readFileSync(file).equals(before)).toBe(true);
      },
    );
  });
});
