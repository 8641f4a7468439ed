import type { Session } from "@citable/store/internal";
import { onlyRow, UNFINISHED } from "./tables.js";
import type { Batch, BatchFile, Status, Uploads } from "./uploads.js";

const UUID = /^[\da-f-]{36}$/;

/** A row of `citable_server_batches`. */
export interface BatchRow {
  id: string;
  collection: string;
  changed_at: number;
}

type FileRow = Pick<BatchFile, "filename" | "status" | "size" | "attempts"> & { report: string | null };

/** An accepted batch, if it has not expired. */
export async function readBatch(session: Session, id: string): Promise<Batch | undefined> {
  // PostgreSQL would refuse some other strings, such as one with a NUL.
  if (!UUID.test(id)) return undefined;
  const [row] = await session.query<BatchRow>(
    "SELECT * FROM citable_server_batches WHERE id = ? AND accepted = 1",
    [id],
  );
  return row && batchOf(session, row);
}

/** A batch with its files, in the order in which they came. */
export async function batchOf(session: Session, { id, collection, changed_at }: BatchRow): Promise<Batch> {
  const rows = await session.query<FileRow>(
    "SELECT filename, status, size, attempts, report FROM citable_server_files WHERE batch = ? ORDER BY position",
    [id],
  );
  const files = rows.map(
    ({ report, ...file }): BatchFile => ({ ...file, warnings: [], ...JSON.parse(report ?? "{}") }),
  );
  return { id, collection, status: statusOf(files), createdAt: new Date(changed_at).toISOString(), files };
}

function statusOf(files: readonly BatchFile[]): Status {
  const has = (wanted: Status) => files.some(({ status }) => status === wanted);
  if (!has("PENDING") && !has("PROCESSING")) return has("FAILED") ? "FAILED" : "COMPLETED";
  return files.every(({ status, attempts }) => status === "PENDING" && attempts === 0)
    ? "PENDING"
    : "PROCESSING";
}

/** Files that wait or run now, and totals that outlast the batches. */
export async function readCounts(session: Session): ReturnType<Uploads["counts"]> {
  return onlyRow(
    await session.query(
      `SELECT pending, processing, completed, failed, embedded_tokens AS "embeddedTokens"
       FROM citable_server_totals, (
         SELECT count(*) FILTER (WHERE status = 'PENDING') AS pending,
           count(*) FILTER (WHERE status = 'PROCESSING') AS processing
         FROM citable_server_files WHERE ${UNFINISHED}) AS unfinished`,
    ),
  );
}
