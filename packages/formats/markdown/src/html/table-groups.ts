import type { Token } from "marked";
import { isPlainHtml, type SourceToken } from "../source-token.js";
import { UNSEEN } from "./elements.js";

/** After this many blocks with no tag among them, a table was left unclosed. */
const LONGEST_CELL = 400;
const TABLE_TAG = /<(\/?)table(?=[\s>]|$)/gi;

/** The tokens from a `<table>` to its end. */
export interface TableGroup {
  table: SourceToken[];
}

/** Gathers the tokens of each HTML table, which are several where it holds blank lines. The others pass through. */
export class TableGroups {
  #held: SourceToken[] = [];
  #depth = 0;
  #sinceTag = 0;

  *add(source: SourceToken): Iterable<SourceToken | TableGroup> {
    const { token } = source;
    if (token.type !== "html" && this.#depth === 0) return yield source;
    this.#sinceTag = token.type === "html" ? 0 : this.#sinceTag + 1;
    if (isPlainHtml(token)) return yield* this.#addLines(source);
    const opens = this.#count(tagsOf(token));
    yield* this.#take(source, opens || this.#held.length > 0);
    if (this.#sinceTag > LONGEST_CELL) yield* this.end();
  }

  /** What is held of a table that never ends. */
  end(): SourceToken[] {
    this.#depth = 0;
    return this.#held.splice(0);
  }

  /** The lines before and after a table, such as those of a `<div>` around it, stay HTML. */
  *#addLines(source: SourceToken): Iterable<SourceToken | TableGroup> {
    if (this.#depth === 0 && !/<table/i.test(source.token.raw)) return yield source;
    const seen = source.lines
      .join("\n")
      .replace(UNSEEN, (unseen) => unseen.replace(/[^\n]+/g, ""))
      .split("\n");
    let start = 0;
    const upTo = (end: number): SourceToken => {
      const lines = source.lines.slice(start, end);
      const raw = lines.join("\n");
      start = end;
      return { ...source, lines, token: { type: "html", raw, text: raw } };
    };
    for (const [at, line] of seen.entries()) {
      const wasInTable = this.#depth > 0;
      const opens = this.#count(line);
      if (opens && !wasInTable && at > start) yield upTo(at);
      if ((opens || wasInTable) && this.#depth === 0) yield* this.#take(upTo(at + 1), true);
    }
    if (start < seen.length) yield* this.#take(upTo(seen.length), this.#depth > 0);
  }

  *#take(source: SourceToken, isInTable: boolean): Iterable<SourceToken | TableGroup> {
    if (!isInTable) return yield source;
    this.#held.push(source);
    if (this.#depth === 0) yield { table: this.end() };
  }

  /** Follows the depth, and says whether a table opened. */
  #count(html: string): boolean {
    let opens = false;
    for (const [, slash] of html.matchAll(TABLE_TAG)) {
      this.#depth = Math.max(0, this.#depth + (slash ? -1 : 1));
      opens ||= !slash;
    }
    return opens;
  }
}

/** The HTML among a token's Markdown. */
function tagsOf(token: Token): string {
  const { tokens, items } = token as { tokens?: Token[]; items?: Token[] };
  const inner = tokens ?? items;
  if (inner) return inner.map(tagsOf).join("");
  return token.type === "html" ? token.text.replace(UNSEEN, "") : "";
}
