import { createReader } from "citable";
import { onTestFinished } from "vitest";
import { storeAt } from "../../../../tests/support/databases.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { openDatabase } from "../../src/database/open-database.js";

export const reader = createReader();

/** A store with the files in the collection `notes`, not yet embedded, and the database under it. */
export async function notesAt(where, files) {
  const folder = folderWith(files);
  const store = await storeAt(where);
  const sync = () => store.sync(reader, folder, { collection: "notes" });
  await sync();
  const database = await openDatabase(where, { create: false });
  onTestFinished(() => database.close());
  const query = (sql, values) => database.write((session) => session.query(sql, values));
  const vectorCount = async () => (await query("SELECT count(*) AS count FROM citable_vectors"))[0].count;
  return { folder, store, sync, database, query, vectorCount };
}

/** Files `0.md`, `1.md` and so on, which hold `note 0`, `note 1` and so on. */
export const numbered = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.md`, `note ${at}`]));

/** An embedder under which `note N` is the further from `note 0` the greater N is. */
export const fanEmbedder = (dimensions, model = "fan") => ({
  model,
  embed: async (texts) =>
    texts.map((text) => {
      const angle = Number(/\d+/.exec(text)[0]) / 200;
      return Object.assign(new Array(dimensions).fill(1e-42), {
        0: 3 * Math.cos(angle),
        [dimensions - 1]: 3 * Math.sin(angle),
      });
    }),
});
