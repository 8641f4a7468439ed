import type { Metadata } from "@citable/core";
import type { Tag } from "../parse/tokens.js";

/** For each field, the names that give it, best first. */
const SOURCES = {
  title: ["title", "og:title", "dc.title"],
  language: ["lang", "content-language", "dc.language"],
  author: ["author", "dc.creator", "citation_author"],
  description: ["description", "og:description", "dc.description"],
  keywords: ["keywords"],
};

/** What a page says about itself. */
export class PageMetadata {
  readonly #values = new Map<string, string>();

  see({ name, attributes }: Tag): void {
    if (name === "html") this.add("lang", attributes.lang ?? attributes["xml:lang"]);
    else this.add(attributes.name ?? attributes.property ?? attributes["http-equiv"], attributes.content);
  }

  add(name: string | undefined, value: string | undefined): void {
    const key = name?.toLowerCase();
    const text = value?.replace(/\s+/g, " ").trim();
    if (key && text && !this.#values.has(key)) this.#values.set(key, text);
  }

  get metadata(): Metadata {
    return Object.fromEntries(
      Object.entries(SOURCES).map(([field, names]) => [
        field,
        names.map((name) => this.#values.get(name)).find(Boolean),
      ]),
    );
  }
}
