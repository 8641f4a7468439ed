import type { FolderOptions, Warning } from "@citable/core";
import { StoreError } from "../errors.js";
import { checkOptions, FLAG, FUNCTION, NAME, wholeFrom } from "../option-rules.js";

/** A sync decides these itself. */
const FIXED = ["root", "computeHashes", "includeChunks", "includeMarkdown"] as const;

/** The options that a sync hands to the reader. */
export type ReaderOptions = Omit<FolderOptions, (typeof FIXED)[number] | "onProgress">;

/** The options that a sync keeps for itself. */
export interface OwnOptions {
  /** Default: the folder's name. */
  collection?: string;
  /** Count what would change and what would be embedded, and write nothing. Default false. */
  dryRun?: boolean;
  /** Read every file again, changed or not. Only chunks that differ are written and embedded. Default false. */
  force?: boolean;
  /** Most estimated tokens to send to the embedder. The rest wait for the next sync. */
  maxEmbeddingTokens?: number;
  /** Give the collection to this folder although another has synced into it. Default false. */
  takeOver?: boolean;
  onProgress?: (event: SyncEvent) => void;
}

/** Options for a sync: its own, and those of a folder read. */
export interface SyncOptions extends OwnOptions, ReaderOptions {}

/** A step of a sync. */
export type SyncEvent =
  | {
      kind: "source";
      path: string;
      /** `skipped`: no handler reads it. `unlisted`: a folder whose listing is incomplete. */
      status: keyof SyncResult["sources"] | "skipped" | "unlisted";
      /** For `failed`, `skipped` and `unlisted`, the last one is the reason. */
      warnings: Warning[];
      /** How many files the folder holds, with `countFiles`. */
      filesTotal?: number;
    }
  | { kind: "embedding"; done: number; total: number; tokens: number };

/** What a sync did, or in a dry run would do. */
export interface SyncResult {
  collection: string;
  /** `changed` counts every file that was read again, for new bytes, options or versions, or by `force`. */
  sources: { added: number; changed: number; unchanged: number; removed: number; failed: number };
  /** `inserted` plus `kept` is what the collection holds now. */
  chunks: { inserted: number; deleted: number; kept: number };
  /** The estimated tokens of the inserted chunks. */
  insertedTokens: number;
  /** Texts sent to the embedder, and their estimated tokens. */
  embedded: number;
  embeddedTokens: number;
  /** Texts that still have no vector. */
  pendingEmbeddings: number;
  /** False if a subfolder could not be listed or a limit was reached. No source is removed then. */
  complete: boolean;
  /** Those of the files that were read, and every failure. */
  warnings: (Warning & { path: string })[];
}

/** Checks the sync's own options, and parts them from the reader's, which the reader checks. */
export function splitOptions(given: SyncOptions): [OwnOptions, ReaderOptions] {
  const { collection, dryRun, force, maxEmbeddingTokens, takeOver, onProgress, ...rest } = given;
  const own = { collection, dryRun, force, maxEmbeddingTokens, takeOver, onProgress };
  checkOptions(own, {
    collection: NAME,
    dryRun: FLAG,
    force: FLAG,
    maxEmbeddingTokens: wholeFrom(0),
    takeOver: FLAG,
    onProgress: FUNCTION,
  });
  const fixed = FIXED.find((name) => (rest as FolderOptions)[name] !== undefined);
  if (fixed) throw new StoreError("invalid_option", `The option ${fixed} cannot be set in a sync.`);
  if (
    maxEmbeddingTokens !== undefined &&
    typeof rest.chunking === "object" &&
    rest.chunking?.strategy === "semantic"
  )
    throw new StoreError(
      "invalid_option",
      "The option maxEmbeddingTokens cannot cap semantic chunking, which embeds each sentence as it reads.",
    );
  return [own, rest];
}
