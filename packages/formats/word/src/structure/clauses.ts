import { type ListPosition, type Paragraph, TYPED } from "../items.js";
import { markerOf } from "./typed-numbers.js";

/** Bounds the nesting that unrelated lists can build up. Word's own lists have nine levels. */
const MAX_DEPTH = 12;
/** Indents within about a millimetre (in twentieths of a point) were meant to be equal. */
const INDENT_TOLERANCE = 60;

/** A numbered paragraph that later ones may lie under. */
interface Clause extends ListPosition {
  marker: string;
  /** The number in full. */
  label: string;
  /** The marker with its count made general: `(a)` for `(c)`. */
  shape: string;
  indent: number;
  headingLevel: number | undefined;
  /** False once text has come that is not part of it. Its own list can still go on under it. */
  open: boolean;
}

/** Follows which clause each paragraph lies in. */
export class Clauses {
  /** Outermost first. */
  #stack: Clause[] = [];
  /** The last paragraph ended in a colon, so what comes next completes it. */
  #introduces = false;

  /** The innermost clause that is still open. */
  get current(): string | undefined {
    return this.#stack.findLast((clause) => clause.open)?.label;
  }

  /** Moves on to a paragraph, and gives its clause. */
  enter(paragraph: Paragraph, headingLevel: number | undefined): string | undefined {
    if (paragraph.floating) return this.current;
    if (paragraph.division === "attachment") this.end();
    else if (headingLevel !== undefined) {
      this.#close((clause) => (clause.headingLevel ?? headingLevel) >= headingLevel);
    }
    const number = this.#numberOf(paragraph, headingLevel !== undefined);
    if (number) this.#push({ ...number, indent: paragraph.indent, headingLevel, label: "", open: true });
    else if (headingLevel === undefined && opensAnnex(paragraph)) this.#close(() => true);
    else if (headingLevel === undefined && !this.#introduces) {
      this.#close((clause) => !continues(paragraph, clause));
    }
    const isBullet = paragraph.position !== undefined && !number;
    this.#introduces = /[:：]$/.test(paragraph.text) || (this.#introduces && isBullet);
    return this.current;
  }

  /** Ends every clause, as the signatures or a schedule do. */
  end(): void {
    this.#stack = [];
  }

  /** Closes clauses from the innermost outwards, as far as `ends` holds. */
  #close(ends: (clause: Clause) => boolean): void {
    for (const clause of this.#stack.toReversed()) {
      if (clause.open && !ends(clause)) return;
      clause.open = false;
    }
  }

  #numberOf(
    paragraph: Paragraph,
    isHeading: boolean,
  ): (ListPosition & { marker: string; shape: string }) | undefined {
    const { position, role } = paragraph;
    if (role === "contents" || role === "caption" || role === "code") return undefined;
    // Clauses are counted straight through the lettered parts of a contract in a table.
    if (paragraph.rank === 0) return undefined;
    const marker = markerOf(paragraph, isHeading);
    if (marker === undefined || !/[\p{L}\p{N}]/u.test(marker)) return undefined;
    const shape = this.#shapeOf(marker);
    return { ...(position ?? { list: TYPED, level: 0, firstLevelShown: 0 }), marker, shape };
  }

  /** `(i)` is a letter straight after `(h)`, and otherwise a Roman numeral. */
  #shapeOf(marker: string): string {
    return marker
      .replace(/\.$/, "")
      .replace(/\p{Nd}+|(?<!\p{L})(?:[ivxl]+|[IVXL]+|\p{L})(?!\p{L})/gu, (count) => {
        if (/\p{Nd}/u.test(count)) return "1";
        const previous = marker.replace(count, String.fromCharCode(count.charCodeAt(0) - 1));
        const isLetter = count.length === 1 && this.#stack.some((clause) => clause.marker === previous);
        const general = /^[ivxl]+$/i.test(count) && !isLetter ? "i" : "a";
        return count === count.toLowerCase() ? general : general.toUpperCase();
      });
  }

  #push(clause: Clause): void {
    const outer = this.#outerClauses(clause).slice(-MAX_DEPTH);
    for (const parent of outer) parent.open = true;
    const isShown = (parent: Clause) => isSameList(parent, clause) && parent.level >= clause.firstLevelShown;
    const isWhole = (isCompound(clause) && clause.firstLevelShown === 0) || this.#runsThroughSections(clause);
    const parent = isWhole ? undefined : outer.findLast((each) => !isShown(each));
    clause.label = labelUnder(parent?.label, clause.marker);
    this.#stack = [...outer, clause];
  }

  /** Reports and judgments number their paragraphs from start to end: paragraph 99 is not cited as B(99). */
  #runsThroughSections(clause: Clause): boolean {
    if (clause.headingLevel !== undefined || clause.level > 0 || !/^1[ .-]*$/.test(clause.shape))
      return false;
    if (Number.parseInt(clause.marker, 10) === 1) return false;
    const before = this.#stack.findLast(
      (each) => each.shape === clause.shape && each.headingLevel === undefined,
    );
    return !before?.label.endsWith(")");
  }

  #outerClauses(clause: Clause): Clause[] {
    const stack = this.#stack;
    const parent = stack.findLastIndex((each) => isSameList(each, clause) && each.level < clause.level);
    if (parent >= 0) return stack.slice(0, parent + 1);

    const sibling = stack.findLastIndex(
      (each) =>
        isSameList(each, clause) ||
        (each.shape === clause.shape && (isNamed(each) || !(each.open && each.headingLevel !== undefined))),
    );
    const outer = stack.slice(0, sibling < 0 ? undefined : sibling).filter((each) => each.open);
    // The same list goes on beside its last item, under whatever that lay under.
    const before = stack[sibling];
    if (before && isSameList(before, clause) && clause.headingLevel === undefined) {
      return stack.slice(0, sibling).filter((each) => each.open || each.headingLevel === undefined);
    }
    // 4 after 3.2 is the next section, whatever its style, unless it follows an item 3 of its own.
    const follows = (each: Clause | undefined) =>
      Number.parseInt(each?.marker ?? "", 10) + 1 === Number(clause.marker.replace(/\.$/, ""));
    if (follows(outer[0]) && !follows(before)) return [];
    return outer.slice(0, outer.findLastIndex((each) => canHold(each, clause)) + 1);
  }
}

function isSameList(a: Clause, b: Clause): boolean {
  return a.list === b.list && a.list !== TYPED;
}

function isCompound(clause: Clause): boolean {
  return /[\p{L}\p{N}][.-]\d/u.test(clause.marker);
}

/** `Article IV` or `§ 3`, which holds what follows it as a heading would. */
function isNamed({ marker }: Clause): boolean {
  return /^(?:§|\p{Lu}\p{L}{2,}\.?\s*(?<!\p{L})[\dIVXL])/u.test(marker);
}

/** Whether a clause of another list can lie under this one. */
function canHold(outer: Clause, inner: Clause): boolean {
  const isHeading = outer.headingLevel !== undefined;
  if (isCompound(inner) && (!isHeading || /^[\d.]+$/.test(outer.marker)))
    return inner.marker.startsWith(`${outer.marker.replace(/\.$/, "")}.`);
  if (isHeading || isNamed(outer)) return true;
  if (isNamed(inner)) return false;
  if (isCompound(outer) || inner.indent > outer.indent + INDENT_TOLERANCE) return true;
  const rank = (clause: Clause) => ["1", "a", "i"].indexOf(clause.shape.replace(/[().（）．]/g, ""));
  return rank(outer) >= 0 && rank(inner) > rank(outer);
}

/** An annex or a form often has no heading style: it starts on a new page, with a line in the middle or at the right. */
function opensAnnex({ followsBreak, alignment, role }: Paragraph): boolean {
  return followsBreak && role !== "caption" && /^(?:center|right|end)$/.test(alignment ?? "");
}

/** Whether an unnumbered paragraph is a further part of a clause: under its heading, or set in as far as its text. */
function continues(paragraph: Paragraph, clause: Clause): boolean {
  if (clause.headingLevel !== undefined) return true;
  if (paragraph.alignment === "center") return false;
  const isSetIn = paragraph.indent >= clause.indent - INDENT_TOLERANCE;
  return isSetIn && (paragraph.indent > 0 || isCompound(clause) || isNamed(clause));
}

/** `3.1` and `a)` make `3.1(a)`; `Article IV` and `Section 2` make `Article IV, Section 2`. */
function labelUnder(parent: string | undefined, marker: string): string {
  const own = marker.replace(/\s+/g, " ").replace(/[\s.:、．–—-]+$/, "");
  const count = /^[([（]?([\p{L}\p{N}]+)[)\]）]?$/u.exec(own)?.[1];
  if (parent === undefined) return count !== undefined && own === `${count})` ? count : own;
  return count === undefined ? `${parent}, ${own}` : `${parent}(${count})`;
}
