import { follows, isFirstLabel, type Label } from "@citable/core/internal";
import { type Listing, SAME_INDENT } from "./contents-list.js";

/** What is known of a heading's rank. */
export interface Rank {
  text: string;
  size: number;
  bold: boolean;
  italic: boolean;
  capitals: boolean;
  /** Its type is so much larger than the text that no lesser heading would share it. */
  isDisplay: boolean;
  /** The parts of its number: `3` and `1` for `3.1`. */
  number: readonly string[] | undefined;
  label: Label | undefined;
  /** A later heading of its series is known to come, so this one lasts until then. */
  goesOn: boolean;
  /** Its series has only begun, or has sections so long that the next may be out of sight. */
  mayGoOn: boolean;
  /** If it is the next of a series, the series that were open around the one before. */
  within: readonly string[] | undefined;
  /** The series of the labelled heading straight after it. */
  leads: string | undefined;
  page: number;
  opensPage: boolean;
  listing: Listing | undefined;
  outlineDepth: number | undefined;
  /** The level that its tag declares. */
  tagLevel: number | undefined;
  /**
   * A `leaf`, such as an abstract, has no sections of its own. A `slide` title stands under nothing, whatever size
   * it was shrunk to. The `title` is the document's; other `front` matter heads none of its divisions, and `back`
   * matter, such as an index, follows the last. A `subtitle` is the title under a bare label, and lasts as long as that does.
   */
  role: "leaf" | "slide" | "title" | "front" | "back" | "subtitle" | undefined;
}

/** Sizes within this part of each other are one size. */
const SIZE_TOLERANCE = 0.04;

/**
 * The headings that are open after one more: those that outrank it, then itself. Its level is their count, so
 * levels need no second pass over the document and never skip a step.
 */
export function openHeadings(open: readonly Rank[], rank: Rank): Rank[] {
  if (rank.role === "subtitle") return [...open, rank];
  const candidates = open.filter(
    (other) => other.role !== "subtitle" && (other.role !== "leaf" || declaredOrder(other, rank) === 1),
  );
  const parents = parentsOf(candidates, rank);
  const isKept = (other: Rank, at: number) =>
    parents.includes((other.role === "subtitle" && open[at - 1]) || other);
  return [...open.filter(isKept), rank];
}

function parentsOf(open: readonly Rank[], rank: Rank): readonly Rank[] {
  if (rank.role === "slide") return parentsByType(open, rank);
  if (rank.label && isDivision(rank)) return parentsOfDivision(open, rank, rank.label);
  const floor = open.findLastIndex((other, at) => holds(other, rank, open.slice(0, at))) + 1;
  const closed = open.findIndex((other, at) => at >= floor && isDivision(other));
  return [
    ...open.slice(0, floor),
    ...parentsByType(open.slice(floor, closed === -1 ? undefined : closed), rank),
  ];
}

/** A division is a labelled part of the document, whose series ranks it better than its type does. */
function isDivision({ label }: Rank): boolean {
  return !!label && label.kind !== "other";
}

function parentsByType(open: readonly Rank[], rank: Rank): readonly Rank[] {
  const peer = open.findIndex((other) => isPeer(other, rank));
  const above = peer === -1 ? open : open.slice(0, peer);
  const numbered = above.findLastIndex((other) => isNumberedUnder(rank, other));
  const isDeclared = above.some((other) => declaredOrder(other, rank) !== undefined);
  const parent =
    numbered !== -1 && !isDeclared ? numbered : above.findLastIndex((other) => outranks(other, rank));
  return above.slice(0, parent + 1);
}

/** Whether `a` stays open over `b`, which is no division, even if `b` is the more prominent. */
function holds(a: Rank, b: Rank, overA: readonly Rank[]): boolean {
  const declared = declaredOrder(a, b);
  const order = sizeOrder(b, a);
  const isWithin = declared === undefined && !!a.listing && b.page < a.page + a.listing.pages;
  if (!isDivision(a)) {
    if (declared !== undefined || b.listing || b.role === "leaf" || isPeer(a, b)) return false;
    return (
      (isWithin && !isSetAlike(a, b)) || (a.goesOn && order <= 0 && !b.number && !b.label && !a.isDisplay)
    );
  }
  if (declared === 1) return true;
  if (declared === -1 && (!a.goesOn || order > 0)) return false;
  if (b.number && overA.some((other) => other.number && isPeer(other, b))) return false;
  if (order < 0) return true;
  // A heading that gathers several members of a series stands over the next of them.
  if (order > 0 && b.leads === a.label?.series && !overA.some(isDivision)) return false;
  const isBeside = a.isDisplay && a.label?.kind !== "unit" && isSetAlike(a, b);
  if (a.goesOn || isWithin) return !(isBeside && (declared === 0 || listedOrder(a, b) === 0));
  return !(declared === 0 || isBeside || followsLast(a, b, overA));
}

/** Whether `b`, which is at least as large as `a`, comes after the end of the series that `a` may be the last of. */
function followsLast(a: Rank, b: Rank, overA: readonly Rank[]): boolean {
  return (
    b.role === "back" ||
    (listedOrder(a, b) ?? 1) <= 0 ||
    (!a.mayGoOn && sizeOrder(b, a) > 0 && b.isDisplay && b.opensPage) ||
    overA.some((other) => !other.label && typeOrder(b, other) >= 0)
  );
}

function parentsOfDivision(open: readonly Rank[], rank: Rank, label: Label): readonly Rank[] {
  const peer = open.findLastIndex((other) => other.label?.series === label.series);
  const before = open[peer];
  const isNested = before?.label && declaredOrder(before, rank) === 1 && !follows(label, before.label);
  if (before && !isNested) return open.slice(0, peer);
  const outer = open.findIndex(
    (other) => other.label && isDivision(other) && !encloses(other, other.label, rank, label),
  );
  const above = outer === -1 ? open : open.slice(0, outer);
  return above.slice(
    0,
    above.findLastIndex((other) => isDivision(other) || introduces(other, rank, label)) + 1,
  );
}

/** Whether division `b` lies in `a`, which is of another series. A series that starts inside another is part of it. */
function encloses(a: Rank, outer: Label, b: Rank, inner: Label): boolean {
  const declared = declaredOrder(a, b);
  if (declared) return declared > 0;
  if (inner.kind === "attachment") {
    // An attachment that is one of many, such as `Exhibit 10.2`, may have its own.
    if (outer.kind === "attachment") return outer.number.length > 1 || (a.goesOn && isFirstLabel(inner));
    return !b.opensPage && (a.goesOn || sizeOrder(a, b) > 0);
  }
  // With no text between them, the first of two labels gathers the series of the second.
  if (a.leads === inner.series && (outer.kind !== "unit" || inner.kind === "unit") && a.page === b.page)
    return true;
  if (b.leads === outer.series && outer.kind === "unit") return false;
  if (b.within?.includes(outer.series) && outer.kind !== "unit") return true;
  if (b.within && outer.kind !== "group") return b.within.includes(outer.series) && typeOrder(a, b) >= 0;
  if (outer.kind === "attachment") return true;
  if (outer.kind === "group" && inner.kind === "unit") return true;
  if (outer.kind === inner.kind) return isFirstLabel(inner) || a.goesOn || typeOrder(a, b) >= 0;
  return typeOrder(a, b) > 0 || (!b.within && a.goesOn && sizeOrder(a, b) >= 0);
}

/** Whether `a`, which is no division, stands over the series that `b` starts. A preface or a line of a cover does not. */
function introduces(a: Rank, b: Rank, { kind, series }: Label): boolean {
  const declared = declaredOrder(a, b);
  if (declared !== undefined) return declared > 0;
  if (a.role === "slide") return true;
  if (a.role === "front" && a.page < b.page) return false;
  if (a.role === "title") return sizeOrder(a, b) > 0;
  if (a.number || a.label) return typeOrder(a, b) > 0;
  if (a.leads === series) return kind === "unit" ? typeOrder(a, b) > 0 : sizeOrder(a, b) > 0;
  return (
    sizeOrder(a, b) > 0 && kind !== "attachment" && !b.listing && (kind !== "group" || a.page === b.page)
  );
}

/** 1 if tags or bookmarks put `a` above `b`, 0 if beside it and -1 if below it. */
function declaredOrder(a: Rank, b: Rank): number | undefined {
  if (a.tagLevel !== undefined && b.tagLevel !== undefined) return Math.sign(b.tagLevel - a.tagLevel);
  return a.outlineDepth && b.outlineDepth ? Math.sign(b.outlineDepth - a.outlineDepth) : undefined;
}

/** The same, by their indents in the table of contents. */
function listedOrder(a: Rank, b: Rank): number | undefined {
  const [outer, inner] = [a.listing?.indent, b.listing?.indent];
  if (outer === undefined || inner === undefined) return undefined;
  return Math.abs(inner - outer) <= SAME_INDENT ? 0 : Math.sign(inner - outer);
}

/** Whether `b` closes `a`, whatever lies between them. */
function isPeer(a: Rank, b: Rank): boolean {
  const declared = declaredOrder(a, b);
  // Some files put every bookmark or tag on one level, and then numbering knows better.
  if (declared !== undefined) return declared <= 0 && !isNumberedUnder(b, a);
  if (b.role === "slide" || (a.label && a.label.series === b.label?.series)) return true;
  if (!a.number && !b.number) return listedOrder(a, b) === 0 && isSetAlike(a, b);
  if (!a.number || !b.number || schemeOf(a.number) !== schemeOf(b.number)) return false;
  const isNext = Number(b.number[0]) === Number(a.number[0]) + 1;
  return a.number.length >= b.number.length && (b.number.length > 1 || isNext || typeOrder(a, b) <= 0);
}

/** Tags and bookmarks decide, then numbering, then the table of contents, then type. */
function outranks(a: Rank, b: Rank): boolean {
  if (isNumberedUnder(b, a)) return true;
  const declared = declaredOrder(a, b);
  if (declared !== undefined) return declared > 0;
  if (a.role === "slide") return true;
  if (a.role === "front" && b.listing) return false;
  if (a.number && b.number && a.number.length !== b.number.length) return a.number.length < b.number.length;
  const listed = a.number && b.number ? undefined : listedOrder(a, b);
  if (listed === 1 && b.page <= a.page + (a.listing?.pages ?? 0) && (a.number || !b.number)) return true;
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

const isSetAlike = (a: Rank, b: Rank) => typeOrder(a, b) === 0;

function sizeOrder(a: Rank, b: Rank): number {
  return Math.abs(a.size / b.size - 1) > SIZE_TOLERANCE ? a.size - b.size : 0;
}

/** Positive if `a` is the more prominent. Size counts most; within one size, capitals, weight, then upright type. */
function typeOrder(a: Rank, b: Rank): number {
  const emphasis = ({ capitals, bold, italic }: Rank) =>
    Number(capitals) * 4 + Number(bold) * 2 + Number(!italic);
  return sizeOrder(a, b) || emphasis(a) - emphasis(b);
}
