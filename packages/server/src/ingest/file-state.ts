import type { Session } from "@citable/store/internal";
import type { FileAddress } from "./parts.js";
import type { Report } from "./report.js";
import { now, UNFINISHED } from "./tables.js";

/** One attempt at a file. `attempts` tells it from any other at the same file. */
export interface Attempt extends FileAddress {
  revision: number;
  collection: string;
  filename: string;
  size: number;
  attempts: number;
  failures: number;
  /** How many files its batch has. */
  file_count: number;
}

/**
 * Takes over a file, and gives how many attempts in a row have died with their worker; undefined if it has ended.
 * Only a file that nobody runs is handed out, so one that is still marked as running has lost its worker.
 */
export async function takeOver(session: Session, revision: number): Promise<number | undefined> {
  const [row] = await session.query<{ crashes: number }>(
    `UPDATE citable_server_files
     SET status = 'PENDING', crashes = crashes + CASE status WHEN 'PROCESSING' THEN 1 ELSE 0 END
     WHERE revision = ? AND ${UNFINISHED} RETURNING crashes`,
    [revision],
  );
  return row?.crashes;
}

/** Marks a file as running, unless it has ended. */
export async function begin(session: Session, revision: number): Promise<Attempt | undefined> {
  const [attempt] = await session.query<Attempt>(
    `UPDATE citable_server_files SET status = 'PROCESSING', attempts = attempts + 1
     WHERE revision = ? AND ${UNFINISHED}
     RETURNING *, (SELECT file_count FROM citable_server_batches WHERE id = batch) AS file_count`,
    [revision],
  );
  return attempt;
}

/** Clears the file of suspicion, since its worker has lived, and says whether no later attempt has begun. */
export async function isLatest(session: Session, { revision, attempts }: Attempt): Promise<boolean> {
  const [row] = await session.query<{ attempts: number }>(
    `UPDATE citable_server_files SET crashes = 0 WHERE revision = ? AND ${UNFINISHED} RETURNING attempts`,
    [revision],
  );
  return row?.attempts === attempts;
}

/** Puts a running file back to wait. */
export async function postpone(
  session: Session,
  revision: number,
  failures: number,
  delayMs: number,
): Promise<void> {
  await session.query(
    `UPDATE citable_server_files SET status = 'PENDING', failures = ?, due_at = ${now(session)} + ? WHERE revision = ?`,
    [failures, delayMs, revision],
  );
}

/** Ends a file and drops its bytes. The first end stands. */
export async function finish(
  session: Session,
  revision: number,
  report: Report,
  embeddedTokens = 0,
): Promise<void> {
  const [file] = await session.query<FileAddress>(
    `UPDATE citable_server_files SET status = ?, report = ? WHERE revision = ? AND ${UNFINISHED} RETURNING batch, position`,
    [report.error ? "FAILED" : "COMPLETED", JSON.stringify(report), revision],
  );
  if (file)
    await session.query("DELETE FROM citable_server_parts WHERE batch = ? AND position = ?", [
      file.batch,
      file.position,
    ]);
  const total = report.error ? "failed" : "completed";
  await session.query(
    `UPDATE citable_server_totals SET ${total} = ${total} + ?, embedded_tokens = embedded_tokens + ?`,
    [file ? 1 : 0, embeddedTokens],
  );
}

/** The revisions of unfinished files whose time has come, the longest due first. */
export async function dueFiles(session: Session, limit: number): Promise<number[]> {
  const rows = await session.query<{ revision: number }>(
    `SELECT revision FROM citable_server_files WHERE ${UNFINISHED} AND due_at <= ${now(session)}
     ORDER BY due_at, revision LIMIT ?`,
    [limit],
  );
  return rows.map(({ revision }) => revision);
}
