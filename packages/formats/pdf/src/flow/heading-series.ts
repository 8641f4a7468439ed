import { follows, isFirstLabel, type Label } from "@citable/core/internal";
import type { TextStyle } from "../engine/engine.js";
import type { Line } from "../text/lines.js";
import { type Entry, entryFor } from "./contents-list.js";

/** The latest heading of a series, and how its label was set. */
export interface Member {
  label: Label;
  style: TextStyle;
  hasTitle: boolean;
  page: number;
  /** The most pages between two headings of the series so far. */
  longest: number;
  /** The series that were open around it. */
  within: readonly string[];
}

/** What earlier pages have shown of a document's divisions. */
export interface KnownDivisions {
  entries: readonly Entry[];
  /** By series. */
  latest: ReadonlyMap<string, Member>;
}

/** The labels of a series differ in size by less than this part. */
const SIZE_DRIFT = 0.1;

/** The style of the label that opens a line. */
export const labelStyle = (line: Line) => line.words[0]?.style ?? line.style;

/** Whether a line's label is set as `style` is. */
export function isSetLike(line: Line, style: TextStyle): boolean {
  const own = labelStyle(line);
  return (
    own.bold === style.bold && own.italic === style.italic && Math.abs(own.size / style.size - 1) < SIZE_DRIFT
  );
}

/** Whether a line is the heading that its series has led one to expect. */
export function isDue(line: Line, label: Label, title: string, { entries, latest }: KnownDivisions): boolean {
  const last = latest.get(label.series);
  if (last) return follows(label, last.label) && isSetLike(line, last.style);
  return isFirstLabel(label) && entryFor(entries, label, title) !== undefined;
}
