import type { Tag } from "../engine/tags.js";
import { bounds } from "../geometry/rect.js";
import type { Piece } from "./arrange.js";
import { markerOf, type Paragraph } from "./paragraphs.js";
import { taggedItem } from "./tagging.js";

/** An item set in by this many points more than the one before is nested in it. */
const NESTING = 6;
/** A step of more points than this is the next column. */
const COLUMN_STEP = 100;

/** The list that is open at the foot of a page. */
export interface OpenList {
  /** Where the markers of its levels stand, from the outermost. */
  indents: readonly number[];
  /** Where the page's text starts. */
  margin: number;
}

/** The list items of a page, each with its depth from 0: by its tags, or by how far its marker is set in. */
export function listLevels(
  pieces: readonly Piece[],
  before?: OpenList,
): { levels: Map<Piece, number>; list: OpenList } {
  const levels = new Map<Piece, number>();
  const opened = new Set<Tag>();
  const markers = new Set(
    pieces.map((piece) => (piece.kind === "text" ? markerOf(piece.lines[0]) : undefined)),
  );
  const text = pieces.flatMap((piece) => (piece.kind === "text" ? piece : []));
  const margin = bounds(text).left;
  let indents = before ? carriedIndents(before, text, margin) : [];
  for (const piece of pieces) {
    if (piece.kind !== "text") continue;
    const [first] = piece.lines;
    const tagged = taggedItem(first);
    // A bullet that is a picture or a drawing leaves only the tag to go by.
    const opensItem = tagged && !opened.has(tagged.item) && !/^\p{Ll}/u.test(first.text);
    if (tagged) opened.add(tagged.item);
    const outer = indents.filter((left) => first.left - left > NESTING && first.left - left < COLUMN_STEP);
    const marker = markerOf(first);
    if ((marker === undefined || isInitial(marker, markers)) && !opensItem) {
      // A further paragraph of an item leaves its list open.
      indents = outer;
      continue;
    }
    indents = [...outer, first.left];
    levels.set(piece, tagged?.level || outer.length);
  }
  return { levels, list: { indents, margin } };
}

/** Facing pages may have different margins. An item that stands where one did on the page before shows that these do not. */
function carriedIndents(before: OpenList, text: readonly Paragraph[], margin: number): readonly number[] {
  const first = text.find(({ lines }) => markerOf(lines[0]))?.lines[0];
  const isInPlace = first && before.indents.some((left) => Math.abs(left - first.left) < 1);
  return isInPlace ? before.indents : before.indents.map((left) => left + margin - before.margin);
}

/** A capital with no neighbour in the alphabet among the page's markers is a person's initial. */
function isInitial(marker: string, markers: ReadonlySet<string | undefined>): boolean {
  const step = (by: number) => `${String.fromCharCode(marker.charCodeAt(0) + by)}.`;
  return /^[B-HJ-UWYZ]\.$/.test(marker) && !markers.has(step(-1)) && !markers.has(step(1));
}
