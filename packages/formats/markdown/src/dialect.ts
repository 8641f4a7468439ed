import type { Links } from "marked";
import { isComponentName } from "./jsx/syntax.js";
import { wholeLines } from "./rewriting.js";

/** What must be known of a whole file before any part of it is parsed. */
export interface Dialect {
  isMdx: boolean;
  /** Its link definitions, since a link may come windows before its definition. */
  links: Links;
  /** The names in its closing tags. */
  closedElements: Set<string>;
  /** Whether it is MDX, or has components all the same, as the `.md` pages of site generators do. */
  hasJsx: boolean;
}

const DEFINITION = /^ {0,3}\[([^\]^\n][^\]\n]{0,998})]:[ \t]*<?([^\s>]+)/gm;
const CLOSING_OR_COMPONENT =
  /<(?:\/([A-Za-z][\w.-]{0,80}) *>|([A-Z][\w.]{0,80})(?:\n| ?\/>| (?:[\w-]+ ){0,4}[\w-]+=))/g;

/** Looks through a file's text. Links are gathered only if it `takesWindows`: otherwise the lexer finds them all. */
export async function surveyDialect(
  pieces: AsyncIterable<string>,
  path: string,
  takesWindows: boolean,
): Promise<Dialect> {
  const isMdx = /\.mdx$/i.test(path);
  const dialect: Dialect = { isMdx, links: Object.create(null), closedElements: new Set(), hasJsx: isMdx };
  for await (const text of wholeLines(pieces)) {
    for (const [, closed, opened] of text.matchAll(CLOSING_OR_COMPONENT)) {
      if (closed) dialect.closedElements.add(closed);
      dialect.hasJsx ||= isComponentName(closed ?? opened ?? "");
    }
    for (const [, label = "", href = ""] of takesWindows ? text.matchAll(DEFINITION) : [])
      dialect.links[label.toLowerCase().replace(/\s+/g, " ")] ??= { href };
  }
  return dialect;
}
