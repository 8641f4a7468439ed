import { CONTENTS, compareNumbers, isContentsEntry, type Label } from "@citable/core/internal";
import type { Line } from "./lines.js";
import { isDivision } from "./looks.js";
import type { Window } from "./window.js";

/** Follows a table of contents, whose lines look like the headings that they name. */
export class ContentsList {
  /** The entries so far, while in a list. */
  #keys: Set<string> | undefined;
  readonly #labels = new Map<string, Label>();
  #last: Line | undefined;

  constructor(private readonly window: Window) {}

  /** Takes each line with text in turn, and says whether it is the title or an entry of a list. */
  holds(line: Line): boolean {
    if (line.kind !== "short") {
      // A list's entries may be a table of any shape, but prose ends it.
      if (line.found.block.type !== "table") this.#keys = undefined;
      return false;
    }
    const [next] = this.window.next(1);
    if (CONTENTS.test(line.text) || /^index$/i.test(line.text)) {
      // A link back to the contents tops each page of a filing.
      if (!line.link && this.window.countAtEdges(line) < 2) this.#start();
      return true;
    }
    if (!this.#keys && this.#opens(line, next)) this.#start();
    if (!this.#keys) return false;
    if (this.#ends(line, next)) {
      this.#keys = undefined;
      return false;
    }
    this.#keys.add(line.key);
    if (line.label && !this.#labels.has(line.label.series)) this.#labels.set(line.label.series, line.label);
    this.#last = line;
    return true;
  }

  #start(): void {
    this.#keys = new Set();
    this.#labels.clear();
    this.#last = undefined;
  }

  /** Whether a list without a title starts here. */
  #opens(line: Line, next: Line | undefined): boolean {
    const { window } = this;
    if (next?.kind === "listing") return isDivision(line) && line.label?.kind === "group";
    if (next?.kind !== "short" || window.countAtEdges(line) > 2) return false;
    if (pointsAway(line) && pointsAway(next)) return true;
    // Sections that are built alike repeat two lines too, but with text straight after them.
    const following = window.next(2);
    const recur = following.every(
      (one) => one.kind === "short" && !/\.$/.test(one.text) && window.countAhead(one) > 1,
    );
    return following.length === 2 && recur && window.countAhead(line) > 0;
  }

  /** Whether a line is the first after the list. */
  #ends(line: Line, next: Line | undefined): boolean {
    if (pointsAway(line)) return false;
    if (this.#keys?.has(line.key)) return true;
    const first = line.label && this.#labels.get(line.label.series);
    const isAhead = this.window.countAhead(line) > 0;
    if (first && line.label && compareNumbers(line.label.number, first.number) === 0 && !isAhead) return true;
    if (next?.kind === "listing" || (next && pointsAway(next))) return false;
    if (line.found.after === "pageBreak")
      return !isAhead || this.#last === undefined || pointsAway(this.#last);
    if (isAhead) return false;
    return !(this.#last && !pointsAway(this.#last) && (first !== undefined || isSetAlike(line, this.#last)));
  }
}

/** Whether a line links to another part of the page, or ends with a page number. */
function pointsAway({ kind, link, text, label }: Line): boolean {
  if (kind !== "short") return false;
  return (
    link?.includes("#") === true ||
    (isContentsEntry(text) && label?.length !== text.length && !/\d{4}$/.test(text))
  );
}

function isSetAlike(a: Line, b: Line): boolean {
  const [one, other] = [a.found.look, b.found.look];
  return a.bold === b.bold && one?.size === other?.size && one?.align === other?.align;
}
