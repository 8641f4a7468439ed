import type { Token } from "marked";

/** A top-level token with its whole source lines, blank ones after it included. */
export interface SourceToken {
  token: Token;
  lines: string[];
  /** Parses text inline, with the links that the token knows. */
  inline(source: string): Token[];
}

/** Whether a token is a block of HTML, in which Markdown means nothing. A line of JSX has inline tokens. */
export function isPlainHtml(token: Token): boolean {
  return token.type === "html" && !("tokens" in token);
}
