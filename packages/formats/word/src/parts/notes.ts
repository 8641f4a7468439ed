import type { Note, Span, Warning } from "@citable/core";
import { child, isDamage, type Relationships, type XmlElement } from "@citable/ooxml";
import { readFlow } from "../content/flow.js";
import { openStory, type WordDocument } from "../content/story.js";
import { loadEmbedded } from "../items.js";
import { formatNumber } from "../numbering/number-formats.js";
import { flatten } from "../structure/flatten.js";
import { integer, value } from "../values.js";

type Kind = "footnote" | "endnote" | "comment";

interface StoredNote {
  author?: string;
  spans: Span[];
  warnings: Warning[];
}

/** How far one kind of note has counted, and where. */
interface Count {
  next: number;
  section: number;
  page: number;
}

const DEFAULT_FORMATS = { footnote: "decimal", endnote: "lowerRoman" };

/** Footnotes, endnotes (ECMA-376 part 1, 17.11) and comments (17.13.4), labelled as the text refers to them. */
export class Notes {
  /** A kind that was not asked for is absent. */
  readonly #stored = new Map<Kind, Map<string, StoredNote>>();
  readonly #counts = new Map<Kind, Count>();
  /** Each section's `w:sectPr`. */
  readonly #sections: XmlElement[] = [];
  #section = 0;

  constructor(private readonly settings: XmlElement | undefined) {}

  /** Reads the kinds that the options ask for. Comments come first, since a footnote may have one. */
  async load(document: WordDocument, mainPart: string, relationships: Relationships): Promise<void> {
    const { file } = document;
    const { includeWordComments, includeWordFootnotes } = file.context.options;
    if (includeWordComments) await this.#loadKind("comment", document, relationships);
    if (!includeWordFootnotes) return;
    const count =
      (await this.#loadKind("footnote", document, relationships)) +
      (await this.#loadKind("endnote", document, relationships));
    if (count > 0) await this.#loadSections(document, mainPart);
  }

  endSection(): void {
    this.#section++;
  }

  /** The note that a reference points to, followed by the comments on it. */
  cite(
    kind: Kind,
    id: string | undefined,
    hasOwnMark: boolean,
    page: number,
  ): { notes: Note[]; notices: Warning[] } {
    const ofKind = this.#stored.get(kind);
    if (!ofKind) return { notes: [], notices: [] };
    const label = kind === "comment" || hasOwnMark ? undefined : this.#nextLabel(kind, page);
    const stored = ofKind.get(id ?? "");
    if (!stored) {
      const message = `The text refers to ${kind} ${label ?? id}, which the file does not hold.`;
      return { notes: [], notices: [{ code: "damaged_part", message }] };
    }
    const content = stored.spans.map(({ note: _, ...span }) => span);
    const inner = stored.spans.flatMap((span) => span.note ?? []);
    return { notes: [{ kind, label, author: stored.author, content }, ...inner], notices: stored.warnings };
  }

  async #loadKind(kind: Kind, document: WordDocument, relationships: Relationships): Promise<number> {
    const { file } = document;
    const notes = new Map<string, StoredNote>();
    const part = relationships.ofType(`${kind}s`)[0]?.target;
    if (part !== undefined) {
      await file.orWarn(`the ${kind}s`, async () => {
        const story = await openStory("note", document, part);
        for await (const batch of file.trees(part, (name) => name === `w:${kind}`)) {
          for (const { attributes, children } of batch) {
            if ((attributes["w:type"] ?? "normal") !== "normal") continue;
            const items = readFlow(children, story).flat();
            await loadEmbedded(items);
            notes.set(attributes["w:id"] ?? "", { author: attributes["w:author"], ...flatten(items) });
          }
        }
      });
    }
    this.#stored.set(kind, notes);
    return notes.size;
  }

  /** A section says how its notes are numbered only at its end, so the body is skimmed beforehand. */
  async #loadSections({ file }: WordDocument, mainPart: string): Promise<void> {
    try {
      // Few documents have a `w:footnotePr` or `w:endnotePr` in any section.
      if (!(await file.mentions(mainPart, "notePr"))) return;
      for await (const batch of file.trees(mainPart, (name) => name === "w:sectPr")) {
        file.context.throwIfAborted();
        for (const section of batch) this.#sections.push(section);
      }
    } catch (error) {
      // The body's own reading meets the same damage, and reports it in its place.
      if (!isDamage(error)) throw error;
    }
  }

  #nextLabel(kind: "footnote" | "endnote", page: number): string {
    const section = this.#section;
    const setting = (name: string) =>
      value(child(this.#sections[section], `w:${kind}Pr`), name) ?? value(this.settings, `w:${kind}Pr`, name);
    const last = this.#counts.get(kind);
    const restart = setting("w:numRestart");
    const goesOn =
      last &&
      !(restart === "eachSect" && last.section !== section) &&
      !(restart === "eachPage" && last.page !== page);
    const count = goesOn ? last.next : (integer(setting("w:numStart")) ?? 1);
    this.#counts.set(kind, { next: count + 1, section, page });
    return formatNumber(count, setting("w:numFmt") ?? DEFAULT_FORMATS[kind]);
  }
}
