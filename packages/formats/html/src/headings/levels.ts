import { BACK_MATTER, follows, isFirstLabel, isSameLabel, type Label } from "@citable/core/internal";
import type { Line } from "./lines.js";
import { type BodyType, isDivision, isInCapitals } from "./looks.js";

interface Open {
  level: number;
  key: string;
  size: number;
  /** Centring, capitals, weight, underlining and upright type, in that order, as one number. */
  emphasis: number;
  /** Set for a division, such as `Item 7`, whose series ranks it better than its type does. */
  label: Label | undefined;
  /** Its number with each part made the first: `1.1` for `3.2`. */
  scheme: string | undefined;
  /** The document's title, which stands over divisions too. */
  isTitle: boolean;
  isCentred: boolean;
  hasText: boolean;
}

/** Sizes within this part of each other are one size. */
const SIZE_TOLERANCE = 0.04;

/** Gives each styled heading its level, from the headings that are open above it. */
export class Levels {
  #open: Open[] = [];
  /** The latest label of each series. */
  readonly #latest = new Map<string, Label>();

  constructor(private readonly body: BodyType) {}

  /** Whether a line only says again which part of the document this is. */
  repeats({ label, key }: Line): boolean {
    return this.#open.some((open) =>
      label && open.label ? isSameLabel(label, open.label) : open.key === key,
    );
  }

  /** Whether a label is the next of a series that has had a heading. */
  continues(label: Label): boolean {
    const last = this.#latest.get(label.series);
    return last !== undefined && follows(label, last);
  }

  get inDivision(): boolean {
    return this.#open.some((open) => open.label);
  }

  seeText(): void {
    const last = this.#open.at(-1);
    if (last) last.hasText = true;
  }

  /** Takes a heading whose element gives its level. */
  enterDeclared(line: Line, level: number, isTitle: boolean): void {
    this.#open = this.#open.filter((open) => open.level < level);
    this.#open.push({
      ...this.#describe(line, isTitle),
      level,
      size: isTitle ? Infinity : this.#sizeOf(line),
    });
  }

  enter(line: Line, isTitle: boolean): number {
    const own = this.#describe(line, isTitle);
    const parents = own.label ? this.#parentsOfDivision(own, own.label) : this.#parentsOf(own, line);
    if (own.label) this.#latest.set(own.label.series, own.label);
    own.level = (parents.at(-1)?.level ?? 0) + 1;
    this.#open = [...parents, own];
    return own.level;
  }

  #sizeOf({ found }: Line): number {
    return found.look?.size ?? this.body.size;
  }

  #describe(line: Line, isTitle: boolean): Open {
    const { look, block } = line.found;
    const bold = line.bold || block.type === "heading";
    const traits = [look?.align === "center", isInCapitals(line), bold, look?.underline, !line.italic];
    return {
      level: 0,
      key: line.key,
      size: this.#sizeOf(line),
      emphasis: traits.reduce((rank: number, has) => rank * 2 + Number(has === true), 0),
      label: isDivision(line) ? line.label : undefined,
      scheme: line.label?.series ?? (line.number && schemeOf(line.number)),
      isTitle,
      isCentred: look?.align === "center",
      hasText: false,
    };
  }

  #parentsOfDivision(own: Open, label: Label): Open[] {
    const open = this.#open;
    const peer = open.findLastIndex((other) => other.label?.series === label.series);
    if (peer >= 0) return open.slice(0, peer);
    const goesOn = this.continues(label);
    const closed = open.findIndex((other) => other.label && !encloses(other.label, label, goesOn));
    const above = closed < 0 ? open : open.slice(0, closed);
    const introduces = (other: Open) =>
      other.isTitle
        ? isOver(other, own)
        : label.kind === "unit" &&
          (sizeOrder(other, own) > 0 || (!other.hasText && typeOrder(other, own) > 0));
    return above.slice(0, above.findLastIndex((other) => other.label || introduces(other)) + 1);
  }

  #parentsOf(own: Open, { text }: Line): Open[] {
    let open = this.#open;
    // A heading stays in its division, unless it is the peer of one above that, or follows the last division.
    const isBack = BACK_MATTER.test(text);
    const ended = open.findIndex(
      (other, at) =>
        !other.isTitle &&
        (other.label
          ? isBack && (typeOrder(own, other) >= 0 || (own.isCentred && sizeOrder(own, other) >= 0))
          : typeOrder(own, other) >= 0 && sizeOrder(own, open[at + 1] ?? own) > 0),
    );
    if (ended >= 0) open = open.slice(0, ended);
    const floor = open.findLastIndex((other) => other.label || (other.isTitle && isOver(other, own))) + 1;
    const peer = open.findIndex((other, at) => at >= floor && isPeer(other, own));
    if (peer >= 0) return open.slice(0, peer);
    return open.slice(0, Math.max(floor, open.findLastIndex((other) => outranks(other, own)) + 1));
  }
}

/** Whether a division lies in one of another series. `goesOn` if its own series has begun before. */
function encloses(outer: Label, inner: Label, goesOn: boolean): boolean {
  if (inner.kind === "attachment") return outer.kind === "attachment" && outer.number.length > 1;
  if (outer.kind === "attachment") return !goesOn;
  if (outer.kind !== inner.kind) return outer.kind === "group";
  return goesOn || isFirstLabel(inner) || inner.series.length > outer.series.length;
}

function schemeOf(number: string): string {
  return number
    .replace(/\d+/g, "1")
    .replace(/^(1\.1.*?)\.$|^(1)\.$/, "$1$2")
    .replace(/^[IVX]+\./, "i.")
    .replace(/[A-Z]/, "A")
    .replace(/(?<=^\(?)[a-z]+(?=\))/, "a");
}

/** Numbered alike, unless smaller type shows a series that starts anew within the other. */
function isPeer(a: Open, b: Open): boolean {
  return a.scheme !== undefined && a.scheme === b.scheme && sizeOrder(a, b) <= 0;
}

function isOver(title: Open, other: Open): boolean {
  return (
    typeOrder(title, other) > 0 ||
    (title.isCentred && other.scheme !== undefined && sizeOrder(title, other) >= 0)
  );
}

function outranks(a: Open, b: Open): boolean {
  if (a.scheme && b.scheme?.startsWith(`${a.scheme}.`)) return true;
  const order = typeOrder(a, b);
  // Set alike, `A.` is a part of `1.`.
  return order > 0 || (order === 0 && a.scheme !== undefined && b.scheme !== undefined);
}

function sizeOrder(a: Open, b: Open): number {
  return Math.abs(a.size / b.size - 1) > SIZE_TOLERANCE ? a.size - b.size : 0;
}

/** Positive if `a` is the more prominent. */
function typeOrder(a: Open, b: Open): number {
  return sizeOrder(a, b) || a.emphasis - b.emphasis;
}
