import type { Warning } from "@citable/core";
import type { PutResult } from "@citable/store";

/** `FAILED` is final, as `COMPLETED` is. A batch ends `FAILED` if any of its files did; the others are stored. */
export type Status = "PENDING" | "PROCESSING" | "COMPLETED" | "FAILED";

/** One uploaded file, and what became of it. */
export interface BatchFile {
  filename: string;
  status: Status;
  size: number;
  /** How many times a worker has begun on it. */
  attempts: number;
  /** Set on a completed file when a later upload or delete of its name had been applied already. */
  superseded?: true;
  chunks?: PutResult["chunks"];
  warnings: Warning[];
  /** The files of an archive. */
  entries?: PutResult["entries"];
  error?: Warning;
}

/** The files of one request. */
export interface Batch {
  id: string;
  collection: string;
  status: Status;
  /** ISO 8601. */
  createdAt: string;
  files: BatchFile[];
}

/** A file as it arrives. Its name has been checked, and is a label only: it is never a path on this machine. */
export interface IncomingFile {
  filename: string;
  bytes: AsyncIterable<Uint8Array>;
}

/** What the routes need of ingestion, on either database. */
export interface Uploads {
  /** Resolves once the batch would survive a crash. If `files` or a file's bytes throw, nothing is kept, and that is thrown. */
  accept(collection: string, files: AsyncIterable<IncomingFile>): Promise<Batch>;
  batch(id: string): Promise<Batch | undefined>;
  /** Deletes a document, and overrules its uploads that still wait. Says whether there was either. */
  deleteDocument(collection: string, filename: string): Promise<boolean>;
  /** Figures of all workers together, for metrics. */
  counts(): Promise<{
    pending: number;
    processing: number;
    completed: number;
    failed: number;
    embeddedTokens: number;
  }>;
  close(): Promise<void>;
}
