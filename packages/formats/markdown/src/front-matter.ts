import type { CodeBlock, Metadata } from "@citable/core";
import { messageOf } from "@citable/core/internal";

interface Syntax {
  language: "yaml" | "toml";
  fenced: RegExp;
  /** Text that is worth parsing. */
  mayBe: RegExp;
  /** Text that was meant as front matter even if it does not parse. */
  surelyIs: RegExp;
  parse(text: string): Promise<unknown>;
}

const SYNTAXES: readonly Syntax[] = [
  {
    language: "yaml",
    fenced: /^---[ \t]*\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?=\n|$)/,
    mayBe: /^["'\w][^\n]*:/m,
    surelyIs: /^(?:#.*\n)*[a-z_][\w-]*:\s/,
    parse: async (text) => plainMapping(text) ?? (await import("./yaml.js")).parseYaml(text),
  },
  {
    language: "toml",
    fenced: /^\+\+\+[ \t]*\n((?:[^\n]*\n)*?)\+\+\+[ \t]*(?=\n|$)/,
    mayBe: /^/,
    surelyIs: /^[ \t]*[\w."'-]+[ \t]*=/m,
    parse: async (text) => (await import("./toml.js")).parseToml(text),
  },
];

/** A YAML mapping between `---` lines, or TOML between `+++` lines, at the very start of a file. */
export interface FrontMatter {
  /** With its fences. */
  source: string;
  /** Out of the chunks, unless the front matter is broken. */
  block: CodeBlock;
  metadata: Metadata;
}

/** Undefined when the fences turn out to be rules or text, which are then read as Markdown. */
export async function readFrontMatter(start: string): Promise<FrontMatter | undefined> {
  const syntax = SYNTAXES.find(({ fenced }) => fenced.test(start));
  const [source, text = ""] = syntax?.fenced.exec(start) ?? [];
  if (!syntax || !source || !syntax.mayBe.test(text)) return undefined;
  const { language } = syntax;
  const location = { sourceBlockKind: "frontMatter" };
  const block: CodeBlock = { type: "code", language, content: text.slice(0, -1), location };
  try {
    const value = await syntax.parse(text);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return undefined;
    return { source, block: { ...block, documentOnly: true }, metadata: metadataOf({ ...value }) };
  } catch (error) {
    if (!syntax.surelyIs.test(text)) return undefined;
    // The parsers count lines from the fence, and go on to quote the source.
    const cause = messageOf(error).replace(/^Invalid TOML document: |(?: at line \d|\n)[\s\S]*/g, "");
    const message = `The front matter is not valid ${language.toUpperCase()} (${cause}), so it is read as text and gives no metadata.`;
    return { source, block: { ...block, warnings: [{ code: "damaged_part", message }] }, metadata: {} };
  }
}

function metadataOf(properties: Record<string, unknown>): Metadata {
  const text = (...keys: string[]) => keys.map((key) => textOf(properties[key])).find(Boolean);
  return {
    title: text("title", "Title"),
    author: text("author", "authors"),
    description: text("description", "summary"),
    keywords: text("keywords", "tags"),
    language: text("lang", "language"),
    created: text("date", "created"),
    modified: text("modified", "updated", "lastmod"),
    properties,
  };
}

/** A key and words, or an ISO date, that YAML reads as that string and nothing else. */
const PLAIN_ENTRY = /^([a-z][\w-]*): +([a-z][\w ,.'/()-]*?|\d{4}-\d\d-\d\d) *$/i;
const KEYWORD = /^(true|false|null)$/i;

/** Most front matter is such lines alone, and loading the YAML parser takes longer than reading a page. */
function plainMapping(yaml: string): Record<string, unknown> | undefined {
  const entries = yaml
    .trimEnd()
    .split("\n")
    .map((line) => PLAIN_ENTRY.exec(line)?.slice(1) ?? []);
  const isPlain = entries.every((entry) => entry.length > 0 && !entry.some((part) => KEYWORD.test(part)));
  return isPlain ? Object.fromEntries(entries) : undefined;
}

function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join(", ");
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}
