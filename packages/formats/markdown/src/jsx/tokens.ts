import type { Token, Tokens } from "marked";
import type { Dialect } from "../dialect.js";
import { labelsOf, literalOf } from "./labels.js";
import { isComponentName, type JsxTag, tagAt } from "./syntax.js";

/** A tag of JSX. Its `text` is HTML that shows the same. */
export interface TagToken extends Tokens.Tag {
  isLabel: boolean;
}

/** A line that starts with JSX, or imports and exports. */
export interface JsxToken extends Tokens.HTML {
  tokens: Token[];
  role: "opening" | "module" | "other";
}

/** Whether a tag is read as JSX. In plain Markdown only a component is, and only one that the file closes. */
export function isJsx({ name, kind }: JsxTag, { isMdx, closedElements }: Dialect): boolean {
  return isMdx || (isComponentName(name) && (kind === "empty" || closedElements.has(name)));
}

/** The token for a tag that starts the source. Its labels are lines of their own where the tag `startsBlock`. */
export function tagToken(source: string, dialect: Dialect, startsBlock = false): TagToken | undefined {
  const tag = tagAt(source, 0);
  if (!tag || !isJsx(tag, dialect)) return undefined;
  const isLabel = !/^[a-z][^.]*$|^(?:TABLE|T[RDH]|BR|SU[BP])$/.test(tag.name);
  const text = isLabel ? labelHtml(tag, source.slice(tag.end, tag.end + 2), startsBlock) : elementHtml(tag);
  const raw = source.slice(0, tag.end);
  return { type: "html", raw, text, isLabel, block: false, inLink: false, inRawBlock: false };
}

function labelHtml(tag: JsxTag, next: string, startsBlock: boolean): string {
  const labels = labelsOf(tag).map(escaped);
  if (startsBlock) return labels.map((label) => `${label}<br>`).join("");
  const words = labels.join(" ");
  if (words && tag.kind === "open") return /[.:?!]$/.test(words) ? `${words} ` : `${words}: `;
  // Two components side by side, such as tabs, are not one word.
  const isTouching = words ? /^[\p{L}\p{N}]/u.test(next) : tag.kind === "close" && /^<[A-Z]/.test(next);
  return isTouching ? `${words} ` : words;
}

function elementHtml({ name, kind, attributes }: JsxTag): string {
  if (kind === "close") return `</${name}>`;
  const written = [...attributes]
    .filter(([, value]) => !/^\{(?:\s*\{|false\})/.test(value))
    .map(([key, value]) => ` ${key}="${escaped(literalOf(value))}"`);
  return `<${name}${written.join("")}${kind === "empty" ? "/" : ""}>`;
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** What opens the comment that `Layout` puts before a line of JSX, and in place of imports and exports. */
export const MARKS = { jsx: "<!--jsx:", module: "<!--esm:" };

/** The token for a block of HTML that has one of the marks. `inline` parses Markdown into the given tokens. */
export function jsxToken(
  html: Tokens.HTML,
  dialect: Dialect,
  inline: (source: string, tokens: Token[]) => void,
): JsxToken | undefined {
  const block = html.raw.trim();
  if (block.startsWith(MARKS.module)) return { ...html, tokens: [], role: "module" };
  if (!block.startsWith(MARKS.jsx)) return undefined;
  const text = block.slice(block.indexOf("-->") + 3);
  const tokens: Token[] = [];
  let rest = text;
  for (let tag = tagToken(rest, dialect, true); tag; tag = tagToken(rest.trimStart(), dialect, true)) {
    if (/^\s/.test(rest)) tokens.push({ type: "text", raw: " ", text: " " });
    tokens.push(tag);
    rest = rest.trimStart().slice(tag.raw.length);
  }
  const isOpening = !rest && tagAt(tokens.at(-1)?.raw ?? "", 0)?.kind === "open";
  if (rest) inline(rest, tokens);
  return { ...html, text, tokens, role: isOpening ? "opening" : "other" };
}
