import { labelOf } from "@citable/core/internal";
import { type Group, gather, runsOf } from "../geometry/grouping.js";
import { bounds, grow, height, width } from "../geometry/rect.js";
import { indexRects, type RectIndex } from "../geometry/rect-index.js";
import { least } from "../geometry/statistics.js";
import { joinLines, type Line, lineOf } from "../text/lines.js";
import { BULLET, DASH, ENUMERATOR, LEADER, SECTION_NUMBER } from "../text/markers.js";
import { rowsOf } from "../text/rows.js";
import { changedWord, type Word } from "../text/words.js";

/** A number or marker stands at most this many ems before its text. */
const MARKER_GAP = 4;
/** A field's name is at most this many ems wide, and its value as far away. */
const LABEL_WIDTH = 12;
/** The edge of a column shows within this many ems above and below a line. */
const COLUMN_REACH = 5;
/** With this many entries that end in a page number, a page holds a table of contents. */
const FEWEST_ENTRIES = 4;
const PAGE_NUMBER = /^(?:\d{1,4}|[ivx]{1,5})$/;
/** `10.2`, `(10.2)`, `10.2A` or `*10.2`. */
const ENTRY_NUMBER = /^[*†]? ?\(?\d{1,3}(?:\.\d{1,3})+[A-Za-z]?\)?[*†]?$/;

/** Joins what a tab parts but the eye reads as one line: a marker and its item, an entry and its page. */
export function joinTabbed(lines: readonly Line[]): Line[] {
  const rows = rowsOf(withDropCapitals(lines));
  const near = indexRects(lines);
  const entries = rows.filter((row) => row.some((line, at) => at > 0 && isEntry(row[at - 1] ?? line, line)));
  const isContents = entries.length >= Math.max(FEWEST_ENTRIES, rows.length / 3);
  return gather(rows, (row) =>
    runsOf(
      row,
      (a, b, run) =>
        (run.length === 1 && isPrefix(a, b) && !endsColumn(a, b, near)) ||
        ((isContents || LEADER.test(a.text)) && isEntry(a, b)),
    ).map((run) => (run.length > 1 ? joinLines(run) : run[0])),
  );
}

/** A formula's number, or a paragraph's last word, may look like the marker of the next column's line. */
function endsColumn(a: Line, b: Line, near: RectIndex<Line>): boolean {
  const { size } = b.style;
  const around = near(grow(bounds([a, { ...b, right: b.left + size }]), 0, COLUMN_REACH * size));
  const own = around.filter((line) => line.right < b.left && line.right > a.right - size);
  return (
    own.filter((line) => width(line) > LABEL_WIDTH * size).length >= 2 &&
    around.every((line) => line.right < b.left + size || line.left > a.right)
  );
}

function isEntry(title: Line, page: Line): boolean {
  return PAGE_NUMBER.test(page.text) && (/\p{L}/u.test(title.text) || LEADER.test(title.text));
}

function isPrefix(a: Line, b: Line): boolean {
  const { size } = b.style;
  if (a.style.turn !== b.style.turn) return false;
  if (isLabelOf(a, b) || isNumberOf(a, b)) return true;
  if (a.text.endsWith(":") && !b.text.endsWith(":"))
    return Math.max(width(a), b.left - a.right) < LABEL_WIDTH * Math.min(size, a.style.size);
  const isMarker =
    BULLET.test(a.text) ||
    DASH.test(a.text) ||
    /^\p{So}$/u.test(a.text) ||
    ENUMERATOR.test(a.text) ||
    SECTION_NUMBER.exec(a.text)?.[0] === a.text ||
    /^(?:\d{3}|[A-Z]\d{1,2}\.)$/.test(a.text);
  return isMarker && /\p{L}/u.test(b.text) && b.left - a.right < MARKER_GAP * size;
}

/** Whether `a` is an entry's number, such as `(10.2)`. It may hang far out, since it is drawn straight before its text. */
function isNumberOf(a: Line, b: Line): boolean {
  return (
    ENTRY_NUMBER.test(a.text) &&
    b.order === a.order + a.words.length &&
    /^\P{Ll}.*\p{L}/u.test(b.text) &&
    width(b) > LABEL_WIDTH * b.style.size &&
    b.left - a.right < LABEL_WIDTH * b.style.size
  );
}

/** Whether `a` is a label such as `Item 7.`, and `b` the title at the next tab stop. */
function isLabelOf(a: Line, b: Line): boolean {
  const label = b.left - a.right < LABEL_WIDTH * b.style.size ? labelOf(a.text) : undefined;
  if (label?.length !== a.text.length || !/^[[(“"]?[\p{Lu}\p{Lo}]/u.test(b.text) || labelOf(b.text))
    return false;
  return label.kind !== "other" || (a.bold && b.bold && /[.:]$/.test(a.text));
}

/** Puts a large initial back at the start of its word. */
function withDropCapitals(lines: readonly Line[]): Line[] {
  const near = indexRects(lines);
  const replaced = new Map<Line, Line[]>();
  for (const capital of lines.filter((line) => /^\p{Lu}$/u.test(line.text))) {
    const beside = near(grow(capital, height(capital) / 4, 0)).filter(
      (line) => line.style.size < capital.style.size / 2 && line.left > capital.left + width(capital) / 2,
    );
    const first = least(beside, (line) => line.top);
    const [word, ...rest] = first?.words ?? [];
    if (!first || !word || beside.length < 2 || replaced.has(first)) continue;
    const words: Group<Word> = [
      changedWord(word, { left: capital.left, text: capital.text + word.text }),
      ...rest,
    ];
    replaced.set(capital, []);
    for (const line of beside)
      replaced.set(line, [line === first ? lineOf(words) : { ...line, left: capital.left }]);
  }
  return gather(lines, (line) => replaced.get(line) ?? [line]);
}
