import type { Origin } from "../define-handler.js";
import type { FinishedDocument } from "../document/builder.js";
import type { ErrorCode } from "../errors.js";
import type { Handler, Metadata } from "../handler.js";
import type { SharedBytes } from "../input/source.js";
import type { PageProgress, ResolvedOptions } from "../options/options.js";
import type { Lookups } from "../recipe/lookups.js";

/** A registration without its code. A worker loads that from `origin`, where there is one. */
export interface HandlerDescription {
  /** Its `extensions` are those that it holds in the table. */
  handler: Omit<Handler, "read">;
  origin: Origin | undefined;
}

export interface ReadRequest {
  type: "read";
  path: string;
  bytes: SharedBytes;
  /** Without its functions and signal. */
  options: ResolvedOptions;
  wantsChunks: boolean;
  wantsDocument: boolean;
}

/** To a worker. `taken` acknowledges one batch, so that a slow consumer holds the worker back. */
export type Request = ReadRequest | { type: "taken" } | { type: "stop" };

/** How a worker's read ended. `elsewhere`: it came to a handler that only the calling thread has. */
export type Outcome =
  { type: "done" | "elsewhere" } | { type: "failed"; code: ErrorCode; message: string; cause: unknown };

/** From a worker. Chunks travel as JSON, which is cheaper than cloning their many small strings. */
export interface Batch {
  chunks: string;
  kind: string;
  sourceHash: string | undefined;
  page?: PageProgress;
  end?: {
    outcome: Outcome;
    metadata: Metadata;
    failedPaths: string[];
    lookups: Lookups;
    document: FinishedDocument | undefined;
  };
}
