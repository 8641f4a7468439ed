import { randomUUID } from "node:crypto";
import { StoreError } from "@citable/store";
import type { Database, Session } from "@citable/store/internal";
import { type BatchRow, batchOf } from "./batches.js";
import { type FileAddress, inParts } from "./parts.js";
import { documentKey, now, onlyRow, takeRevisions } from "./tables.js";
import type { Batch, IncomingFile } from "./uploads.js";

interface Received {
  filename: string;
  size: number;
}

/** A batch, and its files' revisions, which also name their jobs. */
export interface Accepted {
  batch: Batch;
  revisions: number[];
}

/** Stores each part in a transaction of its own, so that a slow client holds no connection, and then commits the batch. */
export async function acceptBatch(
  database: Database,
  collection: string,
  files: AsyncIterable<IncomingFile>,
): Promise<Accepted> {
  const id = randomUUID();
  await database.write((session) =>
    session.query(`INSERT INTO citable_server_batches VALUES (?, 0, ?, 0, ${now(session)})`, [
      id,
      collection,
    ]),
  );
  try {
    const received: Received[] = [];
    for await (const { filename, bytes } of files) {
      const size = await receive(database, { batch: id, position: received.length }, bytes);
      received.push({ filename, size });
    }
    return await database.write((session) => commit(session, id, collection, received));
  } catch (error) {
    // What cannot be deleted now is swept later.
    await database.write((session) => discard(session, id)).catch(() => {});
    throw error;
  }
}

/** Deletes a batch that was never accepted, with its bytes. */
export async function discard(session: Session, id: string): Promise<void> {
  const gone = await session.query(
    "DELETE FROM citable_server_batches WHERE id = ? AND accepted = 0 RETURNING id",
    [id],
  );
  if (gone.length > 0) await session.query("DELETE FROM citable_server_parts WHERE batch = ?", [id]);
}

async function receive(database: Database, file: FileAddress, bytes: IncomingFile["bytes"]): Promise<number> {
  let size = 0;
  for await (const part of inParts(bytes)) {
    await database.write(async (session) => {
      await keepAlive(session, file.batch);
      await session.query("INSERT INTO citable_server_parts VALUES (?, ?, ?, ?)", [
        file.batch,
        file.position,
        size,
        part,
      ]);
    });
    size += part.length;
  }
  return size;
}

async function keepAlive(session: Session, id: string): Promise<void> {
  const found = await session.query(
    `UPDATE citable_server_batches SET changed_at = ${now(session)} WHERE id = ? RETURNING id`,
    [id],
  );
  if (found.length === 0)
    throw new StoreError(
      "database_failed",
      "The upload stalled for so long that it was discarded. Send it again.",
    );
}

async function commit(
  session: Session,
  id: string,
  collection: string,
  files: Received[],
): Promise<Accepted> {
  await keepAlive(session, id);
  const rows = await session.query<BatchRow>(
    "UPDATE citable_server_batches SET accepted = 1, file_count = ? WHERE id = ? RETURNING *",
    [files.length, id],
  );
  const first = await takeRevisions(session, files.length);
  for (const [position, { filename, size }] of files.entries())
    await session.query(
      `INSERT INTO citable_server_files (revision, batch, position, collection, filename, document, size, due_at)
       VALUES (?, ?, ?, ?, ?, ?, ?, ${now(session)})`,
      [first + position, id, position, collection, filename, documentKey(collection, filename), size],
    );
  return { batch: await batchOf(session, onlyRow(rows)), revisions: files.map((_, at) => first + at) };
}
