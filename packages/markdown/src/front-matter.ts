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
  const properties = (await import("./yaml.js")).parseMapping(yaml);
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

function textOf(value: unknown): string | undefined {
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join(", ");
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
}
