import type { FolderOptions, Warning } from "@citable/core";
import { rule } from "@citable/core/internal";
import { StoreError } from "../errors.js";
import { checkOptions, FLAG, FUNCTION, NAME, wholeFrom } from "../option-rules.js";
import { DAYS } from "../vectors/prune.js";
import type { ChangedSettings } from "./change-cost.js";
import { REMOVAL_CAP, type RemovalCap } from "./removal-guard.js";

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
  /** Remove no file if more than this would go: a number, or a share of the collection such as `"10%"`. Default: no cap. */
  maxRemovals?: RemovalCap;
  /** Remove the files that are gone, even if their file system went with them or they pass `maxRemovals`. Default false. */
  allowRemovals?: boolean;
  /** How long the vectors that this sync leaves unused are kept, in case their text comes back. Default 30. */
  keepVectorsDays?: number;
  /** JSON that is stored with the collection's settings: what the caller needs to make its reader and embedder again. */
  setup?: Record<string, unknown>;
  /** Told, before any work, if the settings differ from the collection's last. If it throws, the sync ends there. */
  onChangedSettings?: (changed: ChangedSettings) => void | Promise<void>;
  onProgress?: (event: SyncEvent) => void;
}

/** Options for a sync: its own, and those of a folder read. */
export interface SyncOptions extends OwnOptions, ReaderOptions {}

/** A step of a sync. */
export type SyncEvent =
  | {
      kind: "source";
      path: string;
      /** `skipped`: no handler reads it. `unlisted`: a folder whose listing is incomplete, or whose removals were refused. */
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
  /** False if a subfolder could not be listed, a limit was reached, or removals were refused. Files that were not met stay then. */
  complete: boolean;
  /** Present if the settings differ from those of the collection's last sync. */
  changedSettings?: ChangedSettings;
  /** Those of the files that were read, and every failure. */
  warnings: (Warning & { path: string })[];
}

const OWN_RULES = {
  collection: NAME,
  dryRun: FLAG,
  force: FLAG,
  maxEmbeddingTokens: wholeFrom(0),
  takeOver: FLAG,
  maxRemovals: REMOVAL_CAP,
  allowRemovals: FLAG,
  keepVectorsDays: DAYS,
  setup: rule("an object", (value) => typeof value === "object" && value !== null && !Array.isArray(value)),
  onChangedSettings: FUNCTION,
  onProgress: FUNCTION,
};

/** Checks the sync's own options, and parts them from the reader's, which the reader checks. */
export function splitOptions(given: SyncOptions): [OwnOptions, ReaderOptions] {
  const entries = Object.entries(given);
  const own: OwnOptions = Object.fromEntries(entries.filter(([name]) => Object.hasOwn(OWN_RULES, name)));
  const rest: ReaderOptions = Object.fromEntries(entries.filter(([name]) => !Object.hasOwn(OWN_RULES, name)));
  checkOptions(own, OWN_RULES);
  const fixed = FIXED.find((name) => (rest as FolderOptions)[name] !== undefined);
  if (fixed) throw new StoreError("invalid_option", `The option ${fixed} cannot be set in a sync.`);
  if (
    own.maxEmbeddingTokens !== undefined &&
    typeof rest.chunking === "object" &&
    rest.chunking?.strategy === "semantic"
  )
    throw new StoreError(
      "invalid_option",
      "The option maxEmbeddingTokens cannot cap semantic chunking, which embeds each sentence as it reads.",
    );
  return [own, rest];
}
