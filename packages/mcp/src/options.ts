import { inspect } from "node:util";
import { StoreError } from "@citable/store";

/** What a server shows, and how much of it at once. */
export interface McpOptions {
  /** Confines every tool to these collections. Default: all. */
  collection?: string | readonly string[];
  /** The most characters in one reply, at least 1,000. Default 20,000. */
  maxReplyChars?: number;
}

/** The options, checked and with their defaults. */
export interface Settings {
  confinedTo: readonly string[] | undefined;
  maxReplyChars: number;
}

/** About 5,000 tokens of English, or ten chunks of the default size. */
const DEFAULT_REPLY_CHARS = 20_000;
/** Leaves room for some content beside a reply's own notes. */
const LEAST_REPLY_CHARS = 1000;

/** Throws for an unknown name or a wrong value, and names it. */
export function settingsOf(options: McpOptions): Settings {
  if (typeof options !== "object" || options === null) throw wrong("The options", "an object", options);
  const { collection, maxReplyChars = DEFAULT_REPLY_CHARS, ...others } = options;
  const [unknown] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  if (unknown !== undefined) throw new StoreError("invalid_option", `There is no option ${unknown}.`);
  if (!Number.isSafeInteger(maxReplyChars) || maxReplyChars < LEAST_REPLY_CHARS)
    throw wrong("The option maxReplyChars", `a whole number of at least ${LEAST_REPLY_CHARS}`, maxReplyChars);
  if (collection === undefined) return { confinedTo: undefined, maxReplyChars };
  const names = [collection].flat();
  if (names.length === 0 || !names.every((name) => typeof name === "string" && name !== ""))
    throw wrong("The option collection", "a name, or an array of one name or more", collection);
  return { confinedTo: names.map((name) => name.normalize("NFC")), maxReplyChars };
}

function wrong(subject: string, expected: string, value: unknown): StoreError {
  const shown = inspect(value, { depth: 1, maxStringLength: 60 });
  return new StoreError("invalid_option", `${subject} must be ${expected}, not ${shown}.`);
}
