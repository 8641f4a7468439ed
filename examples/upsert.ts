// Keeps a SQLite table in step with one folder, and writes only what changed.
// Run: npx tsx examples/upsert.ts [folder] [database]
import { pathToFileURL } from "node:url";
import { createReader, type SourceDocument } from "citable";
import Database from "libsql";

// `file` is the file on disk. `path` is the same, or `archive.zip::entry` for what lies inside it.
const SCHEMA = `
  PRAGMA busy_timeout = 5000;
  CREATE TABLE IF NOT EXISTS chunks (chunk_hash TEXT PRIMARY KEY, file TEXT, path TEXT, citation TEXT, markdown TEXT);
  CREATE INDEX IF NOT EXISTS chunks_by_file ON chunks (file);`;
type Row = { chunk_hash: string; path: string; citation: string };

/** Brings the table up to date with a whole folder read, and counts the rows written. */
export async function sync(db: Database.Database, documents: AsyncIterable<SourceDocument>) {
  db.exec(SCHEMA);
  const select = db.prepare("SELECT chunk_hash, path, citation FROM chunks WHERE file = ?");
  const insert = db.prepare("INSERT INTO chunks VALUES (?, ?, ?, ?, ?)");
  const move = db.prepare("UPDATE chunks SET citation = ? WHERE chunk_hash = ?");
  const remove = db.prepare("DELETE FROM chunks WHERE chunk_hash = ?");
  const removeFile = db.prepare("DELETE FROM chunks WHERE file = ?");
  const counts = { added: 0, moved: 0, deleted: 0 };

  const syncFile = db.transaction(({ path: file, chunks, failedPaths = [] }: SourceDocument) => {
    // An archive counts as parsed even when an entry fails, and that entry keeps its rows.
    const wasRead = (path: string) =>
      !failedPaths.some((entry) => path === entry || path.startsWith(`${entry}::`));
    const stale = new Map((select.all([file]) as Row[]).map((row) => [row.chunk_hash, row]));

    for (const { kind, chunkHash = "", location, citation, markdown } of chunks) {
      if (kind === "warning" || !wasRead(location.path)) continue;
      const row = stale.get(chunkHash);
      stale.delete(chunkHash);
      // Only a new hash needs an embedding. A known one may have moved, and so be cited differently.
      if (!row) counts.added += insert.run([chunkHash, file, location.path, citation, markdown]).changes;
      else if (row.citation !== citation) counts.moved += move.run([citation, chunkHash]).changes;
    }
    for (const [hash, row] of stale) if (wasRead(row.path)) counts.deleted += remove.run([hash]).changes;
  });

  const files = db.prepare("SELECT DISTINCT file FROM chunks").all() as { file: string }[];
  const gone = new Set(files.map(({ file }) => file));
  for await (const document of documents) {
    const { path, status, warnings } = document;
    for (const { code, message } of warnings) console.error(`${path}: ${code}: ${message}`);
    gone.delete(path);
    // A file that was not read keeps its rows, and after an incomplete listing no file is known to be gone.
    if (status === "parsed") syncFile(document);
    else if (status === "unlisted") gone.clear();
    // A link that was not followed may stand for a folder.
    else if (warnings.some(({ code }) => code === "symlink_skipped"))
      for (const file of gone) if (file.startsWith(`${path}/`)) gone.delete(file);
  }
  for (const file of gone) counts.deleted += removeFile.run([file]).changes;
  return counts;
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const [folder = "examples/documents", database = "chunks.db"] = process.argv.slice(2);
  const db = new Database(database);
  console.log(JSON.stringify(await sync(db, createReader().readFolderDocuments(folder, { root: folder }))));
  db.close();
}
