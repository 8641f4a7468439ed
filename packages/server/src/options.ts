import { isIP } from "node:net";
import type { Embedder, ReadOptions } from "@citable/core";
import {
  checkOptions,
  LONGEST_TIMER_MS,
  type Rule,
  rule,
  UNCHECKED,
  warnIgnored,
  wholeFrom,
} from "@citable/core/internal";
import type { ChatModel } from "@citable/store";

/** What API processes and workers must agree on, and the log of each. */
export interface CommonOptions {
  /** A SQLite file or a `postgres://` URL. Default `citable.db`. */
  db?: string;
  /** The JSON of a saved manifest, whose packages may be installed in the working directory. Default: our adapters. */
  manifest?: string;
  /** How every file is read. */
  readOptions?: Omit<ReadOptions, "name" | "root" | "signal">;
  embedder?: Embedder;
  /** Files that a worker reads at once. Default 2. */
  concurrency?: number;
  /** The least level of the JSON log on stdout. Default `info`. */
  logLevel?: (typeof LOG_LEVELS)[number];
}

/** What clients may ask for. */
export interface Limits {
  /** The largest request that carries files. Default 512 MiB. */
  maxBodyBytes: number;
  /** The largest file. Default 256 MiB. */
  maxFileBytes: number;
  /** The most files in a request, where an archive is one. Default 1,000. */
  maxFiles: number;
  /** Requests a minute for each key. Default 600,000. */
  rateLimit: number;
  /** Requests a minute without a valid key, for each address. Default 60. */
  wrongKeyLimit: number;
  /** The deadline of `POST /read`. Default 120,000. */
  readTimeoutMs: number;
  /** How long closing waits for requests in flight. Default 120,000. */
  shutdownTimeoutMs: number;
}

/** How to start a server. */
export interface ServerOptions extends CommonOptions, Partial<Limits> {
  /** Default 127.0.0.1. */
  host?: string;
  /** Default 8000. With 0 the system picks one. */
  port?: number;
  /** Keys that may do everything. With none here or in the database, one is generated. */
  adminKeys?: readonly string[];
  /** Keys that may change nothing. */
  readKeys?: readonly string[];
  /** The addresses or ranges of proxies whose `X-Forwarded-For` is believed, with commas between. */
  trustProxy?: string;
  /** Writes the answers of `POST /query`. */
  chatModel?: ChatModel;
}

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export const DEFAULTS = {
  db: "citable.db",
  host: "127.0.0.1",
  port: 8000,
  concurrency: 2,
  logLevel: "info",
  maxBodyBytes: 512 * 2 ** 20,
  maxFileBytes: 256 * 2 ** 20,
  maxFiles: 1000,
  // Ten clients that never pause reach about 250,000 on a small store, and must not be held back.
  rateLimit: 600_000,
  wrongKeyLimit: 60,
  readTimeoutMs: 120_000,
  shutdownTimeoutMs: 120_000,
} as const satisfies ServerOptions;

/** Options with their defaults. */
export type Settings = ServerOptions & Required<Pick<ServerOptions, keyof typeof DEFAULTS>>;

/** A setting that the server cannot start with. */
export class SettingError extends Error {
  override readonly name = "SettingError";
}

const MOST_PORT = 65_535;

/** Every option that a server takes. */
export const RULES: Record<keyof ServerOptions, Rule> = {
  db: UNCHECKED,
  manifest: UNCHECKED,
  readOptions: UNCHECKED,
  embedder: UNCHECKED,
  chatModel: UNCHECKED,
  logLevel: UNCHECKED,
  adminKeys: UNCHECKED,
  readKeys: UNCHECKED,
  // Node would take an empty host for every interface.
  host: rule("an address that is not empty", (value) => value !== ""),
  port: wholeFrom(0, MOST_PORT),
  trustProxy: rule(
    "IP addresses or ranges, such as 10.0.0.0/8, with commas between",
    (value) => !value || (typeof value === "string" && value.split(",").every(isRange)),
  ),
  concurrency: wholeFrom(1),
  maxBodyBytes: wholeFrom(1),
  maxFileBytes: wholeFrom(1),
  maxFiles: wholeFrom(1),
  rateLimit: wholeFrom(1),
  wrongKeyLimit: wholeFrom(1),
  readTimeoutMs: wholeFrom(1, LONGEST_TIMER_MS),
  shutdownTimeoutMs: wholeFrom(1, LONGEST_TIMER_MS),
};

/** Fills in the defaults, and checks numbers and addresses. An unknown name is ignored, with a warning. */
export function settingsOf(options: ServerOptions): Settings {
  const given = checkOptions(options, RULES, {
    makeError: (message) => new SettingError(message),
    onUnknown: (message) => warnIgnored(`The server ignores one of its options. ${message}`),
  });
  return { ...DEFAULTS, ...Object.fromEntries(given) };
}

function isRange(text: string): boolean {
  return isIP(text.trim().replace(/\/\d+$/, "")) !== 0;
}
