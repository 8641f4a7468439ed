import { checkOptions, isText, type Rule, rule, wholeFrom } from "@citable/core/internal";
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

const RULES: Record<keyof McpOptions, Rule> = {
  collection: rule("a name, or an array of one name or more", (value) => {
    const names = [value].flat();
    return names.length > 0 && names.every(isText);
  }),
  maxReplyChars: wholeFrom(LEAST_REPLY_CHARS),
};

/** Throws for an unknown name or a wrong value, and names it. */
export function settingsOf(options: McpOptions): Settings {
  checkOptions(options, RULES, { makeError: (message) => new StoreError("invalid_option", message) });
  const { collection, maxReplyChars = DEFAULT_REPLY_CHARS } = options;
  if (collection === undefined) return { confinedTo: undefined, maxReplyChars };
  return { confinedTo: [collection].flat().map((name) => name.normalize("NFC")), maxReplyChars };
}
