import { child, descendants, type XmlElement } from "@citable/ooxml";

/** Finds a presentation's language. PowerPoint records it on each run of text, not in the file's properties. */
export class LanguageTally {
  readonly #characters = new Map<string, number>();

  add(slide: XmlElement): void {
    for (const run of descendants(slide, "a:r")) {
      const language = child(run, "a:rPr")?.attributes.lang;
      const length = child(run, "a:t")?.text.length ?? 0;
      if (language) this.#characters.set(language, (this.#characters.get(language) ?? 0) + length);
    }
  }

  commonest(): string | undefined {
    return [...this.#characters].sort(([, a], [, b]) => b - a)[0]?.[0];
  }
}
