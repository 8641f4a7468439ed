import { asCaptions, type Item, type Paragraph, TYPED } from "../items.js";
import { withMarker } from "../structure/flatten.js";
import { joined, readsAsTitle, shownText } from "../structure/title-lines.js";
import { markerOf } from "../structure/typed-numbers.js";
import {
  type ClauseRow,
  depthOf,
  isNumberCell,
  namesLanguages,
  ownParagraphs,
  type RowPart,
} from "./clause-rows.js";

/** Stands for the width of a column, so that text further right lies within the clause before it. */
const COLUMN_INDENT = 720;
/** The rank of a heading without a number, which any numbered heading ends. */
const UNNUMBERED_RANK = 9;
/** Between a heading and its translation. */
const TRANSLATION_SEPARATOR = " / ";

/** The rows of a contract as the headings and numbered paragraphs that they would be outside a table. */
export function contractItems(rows: readonly ClauseRow[]): Item[] {
  return rows.flatMap((row, at) => {
    const [part, translation] = row.parts;
    if (!part) return [];
    if (namesLanguages(row)) return asCaptions(row.source.cells.flatMap((cell) => cell.items));
    const indent = COLUMN_INDENT * (1 + (part.cells.at(-1)?.start ?? 0));
    const own = itemsOf(part, indent);
    const heading = own.title && rankOf(part, own.title, rows[at + 1]?.parts[0]);
    const opening = ownParagraphs(own.items)[0];
    if (own.title && heading !== undefined) {
      if (own.title.outlineLevel === undefined) Object.assign(own.title, { division: "row", rank: heading });
    } else if (opening?.position && opening.outlineLevel === undefined && depthOf(part.number) > 0) {
      opening.rank = depthOf(part.number);
    }
    if (!translation) return own.items;

    const other = itemsOf(translation, indent);
    shareLists(ownParagraphs(own.items), ownParagraphs(other.items));
    const [title, twin] =
      heading === undefined ? [loneTitle(own.items), loneTitle(other.items)] : [own.title, other.title];
    if (!title || !twin) return [...own.items, ...other.items];
    const both = joined(title, [{ ...twin, spans: withMarker(twin) }], TRANSLATION_SEPARATOR);
    return [
      ...own.items.map((item) => (item === title ? both : item)),
      ...other.items.filter((item) => item !== twin),
    ];
  });
}

/** A title that heads no clause, such as the contract's own or a schedule's. */
function loneTitle([only, ...others]: readonly Item[]): Paragraph | undefined {
  return only?.kind === "paragraph" && others.length === 0 && only.bold && readsAsTitle(only.text)
    ? only
    : undefined;
}

/** How deep a row's title lies, or undefined if the row is only a short clause or a line among others. */
function rankOf(part: RowPart, title: Paragraph, next: RowPart | undefined): number | undefined {
  const number = markerOf(title, true);
  const depth = depthOf(number);
  if (part.text !== "") return number && depth === 0 ? undefined : depth || UNNUMBERED_RANK;
  if (!next || (number && depth === 0)) return undefined;
  const nextDepth = depthOf(next.number);
  // `B. Time Control` gathers clauses 25 to 30.
  if (number && !/\d/.test(number) && nextDepth === 1 && /\d/.test(next.number ?? "")) return 0;
  if (depth > 0) return title.bold || nextDepth > depth || (nextDepth === 0 && next.text) ? depth : undefined;
  if (!title.bold && title.outlineLevel === undefined && /\p{Ll}/u.test(title.text)) return undefined;
  if (nextDepth === 1 && next.title) return 0;
  return next.text ? UNNUMBERED_RANK : undefined;
}

/** Copies of a part's items, with each number moved to the paragraph beside it. */
function itemsOf(part: RowPart, indent: number): { items: Item[]; title?: Paragraph } {
  const items: Item[] = [];
  let title: Paragraph | undefined;
  let numbers: Paragraph[] = [];
  const alone = (number: Paragraph): Paragraph => ({ ...number, indent });
  for (const cell of part.cells) {
    if (isNumberCell(cell)) {
      items.push(...numbers.map((number) => numbered({ ...alone(number), spans: [], text: "" }, number)));
      items.push(...cell.items.filter((item) => item.kind === "notice"));
      numbers = cell.paragraphs;
      continue;
    }
    // Several numbers are lined up with their paragraphs by blank lines, so only a count shows which is whose.
    if (numbers.length > 1 && numbers.length !== ownParagraphs(cell.items).length)
      items.push(...numbers.splice(0).map(alone));
    for (const item of cell.items) {
      if (item.kind !== "paragraph" || item.floating) {
        items.push(item);
        continue;
      }
      const [number, ...others] = numbers;
      numbers = others;
      let copy = { ...item, indent: indent + Math.max(0, item.indent) };
      if (number && markerOf(item, false))
        items.push(numbered({ ...alone(number), spans: [], text: "" }, number));
      else if (number) copy = numbered({ ...copy, indent }, number);
      if (item === part.title) title = copy;
      items.push(copy);
    }
  }
  return { items: [...items, ...numbers.map(alone)], title };
}

function numbered(paragraph: Paragraph, number: Paragraph): Paragraph {
  const notes = number.spans.flatMap(({ note }) => (note ? [{ text: "", note }] : []));
  return {
    ...paragraph,
    spans: [...paragraph.spans, ...notes],
    position: number.position ?? { list: TYPED, level: 0, firstLevelShown: 0, marker: shownText(number) },
    outlineLevel: paragraph.outlineLevel ?? number.outlineLevel,
    followsBreak: paragraph.followsBreak || number.followsBreak,
    hidden: paragraph.hidden || number.hidden,
  };
}

/** A translation is numbered by a list of its own, but its clauses are the same ones. */
function shareLists(originals: readonly Paragraph[], translations: readonly Paragraph[]): void {
  const lists = new Map(originals.map(({ position }) => [position?.level, position?.list]));
  for (const translation of translations) {
    const { position } = translation;
    if (position) translation.position = { ...position, list: lists.get(position.level) ?? position.list };
  }
}
