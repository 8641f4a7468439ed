import type { Metadata } from "@citable/core";

const FENCED = /^---[ \t]*\n((?:[^\n]*\n)*?)(?:---|\.\.\.)[ \t]*(?=\n|$)/;

/** A YAML mapping between `---` lines at the very start of a file. */
export interface FrontMatter {
  /** With its fences. */
  source: string;
  yaml: string;
  metadata: Metadata;
}

/** Undefined when the dashes turn out to be rules, or the YAML is broken: the text is then read as Markdown. */
export async function readFrontMatter(start: string): Promise<FrontMatter | undefined> {
  const [source, yaml] = FENCED.exec(start) ?? [];
  if (!source || !yaml || !/^["'\w][^\n]*:/m.test(yaml)) return undefined;
  const properties = plainMapping(yaml) ?? (await import("./yaml.js")).parseMapping(yaml);
  if (!properties) return undefined;
  const text = (...keys: string[]) => keys.map((key) => textOf(properties[key])).find(Boolean);
  const metadata = {
    title: text("title"),
    author: text("author", "authors"),
    description: text("description", "summary"),
    keywords: text("keywords", "tags"),
    language: text("lang", "language"),
    created: text("date", "created"),
    modified: text("modified", "updated", "lastmod"),
    properties,
  };
  return { source, yaml: yaml.slice(0, -1), metadata };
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
