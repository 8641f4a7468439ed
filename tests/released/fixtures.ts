// What releases have stored. Each folder here is named after a release's commit, and was written by record.ts.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import pg from "pg";

export const QUESTION = "When are invoices due?";

export const UPLOADS = {
  finished: { "walrus.md": "# Walrus\n\nIt eats clams.", "broken.pdf": "%PDF-1.7 and no more" },
  waiting: { "waiting.txt": "The otter was still waiting." },
};

export const RELEASES = readdirSync(import.meta.dirname).filter((name) => /^[\da-f]{7,}$/.test(name));

const unpacked = (release, name) =>
  gunzipSync(readFileSync(join(import.meta.dirname, release, `${name}.gz`)));

export const manifestFileOf = (release) => join(import.meta.dirname, release, "manifest.json");

/** What the release itself answered: a search's `hits`, its `keys`, a `finished` batch and the id of a `waiting` one. */
export const answersOf = (release, dialect) => JSON.parse(unpacked(release, "answers.json"))[dialect];

/** Fills a new, empty database with the release's `store` or `server`, and gives its address. */
export async function restore(release, name, dialect, where) {
  if (dialect === "sqlite") {
    writeFileSync(where, unpacked(release, `${name}.db`));
    if (name === "server") writeFileSync(`${where}.uploads`, unpacked(release, "server.db.uploads"));
    return where;
  }
  const client = new pg.Client(where);
  await client.connect();
  await client.query(unpacked(release, `${name}.sql`).toString()).finally(() => client.end());
  return where;
}
