import type { RichText } from "../../blocks.js";

/** A section's title in a markup language. */
export interface FoundHeading {
  level: number;
  content: RichText;
  /** The name that the source gives the section. */
  anchor: string | undefined;
  /** The lines that it takes, with those of its anchors and its over- and underline. */
  lineCount: number;
}

/** Takes a file's lines in order, each by itself or as a part of a heading. */
export interface LineSink {
  addLine(line: string): void;
  addHeading(heading: FoundHeading): void;
}

/** Longer than any title. Patterns for titles and marks are not tried on a longer line, which keeps them cheap. */
export const LONGEST_TITLE_CHARS = 500;
/** More lines than the anchors of one heading take. */
const MOST_LEAD_LINES = 32;

/** What a language makes of the lines that come next. */
export type Reading =
  /** One line that is no part of a heading. */
  | { type: "text" }
  /** One line that belongs to the heading after it, if one follows: an anchor, or a blank line. */
  | { type: "lead"; anchor?: string }
  | ({ type: "heading" } & FoundHeading);

/** The rules of one markup language, which remember what block they are in. */
export interface Markup {
  /** Is asked about each line that no heading has taken. Lines have no trailing space, and are empty past the end. */
  read(line: string, second: string, third: string): Reading;
}

/** Passes lines on to a sink, and those of headings as headings. It holds back only the few that it must see. */
export class HeadingFinder {
  readonly #ahead: string[] = [];
  readonly #lead: string[] = [];
  #anchor: string | undefined;

  constructor(
    private readonly markup: Markup,
    private readonly sink: LineSink,
  ) {}

  addLine(line: string): void {
    if (this.#ahead.push(line) === 3) this.#step();
  }

  /** Passes on all that is held back. */
  flush(): void {
    while (this.#ahead.length > 0) this.#step();
    this.#releaseLead();
  }

  #step(): void {
    const [line = "", second = "", third = ""] = this.#ahead;
    const reading = this.markup.read(line.trimEnd(), second.trimEnd(), third.trimEnd());
    if (reading.type === "heading") {
      const { level, content, anchor = this.#anchor, lineCount } = reading;
      this.sink.addHeading({ level, content, anchor, lineCount: lineCount + this.#lead.splice(0).length });
      this.#ahead.splice(0, lineCount);
      this.#anchor = undefined;
      return;
    }
    this.#ahead.shift();
    const hasLead = this.#lead.length > 0 || line.trim() !== "";
    if (reading.type === "lead" && hasLead && this.#lead.length < MOST_LEAD_LINES) {
      this.#lead.push(line);
      this.#anchor = reading.anchor ?? this.#anchor;
    } else {
      this.#releaseLead();
      this.sink.addLine(line);
    }
  }

  #releaseLead(): void {
    for (const line of this.#lead.splice(0)) this.sink.addLine(line);
    this.#anchor = undefined;
  }
}
