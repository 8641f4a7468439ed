/** What is known of a heading's rank. */
export interface Rank {
  size: number;
  bold: boolean;
  italic: boolean;
  capitals: boolean;
  /** The parts of its number: `3` and `1` for `3.1`. */
  number: readonly string[] | undefined;
  /** The word before its number, such as `appendix`. */
  series: string | undefined;
  outlineDepth: number | undefined;
  /** The level that its tag declares. */
  tagLevel: number | undefined;
  /**
   * A `leaf`, such as an abstract, has no sections of its own. A `division`, such as `Chapter 2`, stands over the
   * title that follows it. A `slide` title stands under nothing, whatever size it was shrunk to.
   */
  role: "leaf" | "division" | "slide" | undefined;
}

/** Sizes within this part of each other are one size. */
const SIZE_TOLERANCE = 0.04;

/**
 * The headings that are open after one more: those that outrank it, then itself. Its level is their count, so
 * levels need no second pass over the document and never skip a step.
 */
export function openHeadings(open: readonly Rank[], rank: Rank): Rank[] {
  const candidates = open.filter((other) => other.role !== "leaf" || declaredOrder(other, rank) === 1);
  const peer = candidates.findIndex((other) => isPeer(other, rank));
  const above = peer === -1 ? candidates : candidates.slice(0, peer);
  const numbered = above.findLastIndex((other) => isNumberedUnder(rank, other));
  const isDeclared = above.some((other) => declaredOrder(other, rank) !== undefined);
  const parent =
    numbered !== -1 && !isDeclared ? numbered : above.findLastIndex((other) => outranks(other, rank));
  return [...above.slice(0, parent + 1), rank];
}

/** 1 if tags or bookmarks put `a` above `b`, 0 if beside it and -1 if below it. */
function declaredOrder(a: Rank, b: Rank): number | undefined {
  if (a.tagLevel !== undefined && b.tagLevel !== undefined) return Math.sign(b.tagLevel - a.tagLevel);
  return a.outlineDepth && b.outlineDepth ? Math.sign(b.outlineDepth - a.outlineDepth) : undefined;
}

/** Whether `b` closes `a`, whatever lies between them. */
function isPeer(a: Rank, b: Rank): boolean {
  const declared = declaredOrder(a, b);
  // Some files put every bookmark or tag on one level, and then numbering knows better.
  if (declared !== undefined) return declared <= 0 && !isNumberedUnder(b, a);
  if (b.role === "slide" || (a.series && a.series === b.series)) return true;
  if (a.role === "division") return b.role === "division" && typeOrder(a, b) <= 0;
  if (!a.number || !b.number || schemeOf(a.number) !== schemeOf(b.number)) return false;
  const isNext = Number(b.number[0]) === Number(a.number[0]) + 1;
  return a.number.length >= b.number.length && (b.number.length > 1 || isNext || typeOrder(a, b) <= 0);
}

/** Tags and bookmarks decide, then numbering, then type. */
function outranks(a: Rank, b: Rank): boolean {
  if (isNumberedUnder(b, a)) return true;
  const declared = declaredOrder(a, b);
  if (declared !== undefined) return declared > 0;
  if (a.role === "slide" || (a.role === "division" && b.role !== "division" && b.size > a.size)) return true;
  if (a.number && b.number && a.number.length !== b.number.length) return a.number.length < b.number.length;
  const order = typeOrder(a, b);
  // Set alike, `A.` is a part of `1.`.
  if (order === 0 && a.number && b.number) return schemeOf(a.number) !== schemeOf(b.number);
  return order > 0;
}

function isNumberedUnder({ number: inner }: Rank, { number: outer }: Rank): boolean {
  return !!inner && !!outer && outer.length < inner.length && outer.every((part, at) => part === inner[at]);
}

function schemeOf([first = ""]: readonly string[]): "figures" | "letters" {
  return /\d/.test(first) ? "figures" : "letters";
}

/** Positive if `a` is the more prominent. Size counts most; within one size, capitals, weight, then upright type. */
function typeOrder(a: Rank, b: Rank): number {
  if (Math.abs(a.size / b.size - 1) > SIZE_TOLERANCE) return a.size - b.size;
  const emphasis = ({ capitals, bold, italic }: Rank) =>
    Number(capitals) * 4 + Number(bold) * 2 + Number(!italic);
  return emphasis(a) - emphasis(b);
}
