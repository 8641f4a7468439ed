import type { Glyph, PageGeometry } from "../engine/engine.js";
import { groupBy, sortedBy, splitAtGaps } from "../geometry/grouping.js";
import { inverse, mapRect, mapX, mapY } from "../geometry/matrix.js";
import { bounds, centreX, centreY, height, holds, width } from "../geometry/rect.js";
import { indexRects, type RectIndex } from "../geometry/rect-index.js";
import { median, share } from "../geometry/statistics.js";
import type { Line } from "./lines.js";
import { displayedLines, type SlantedText, textsByAngle } from "./slanted.js";

/** A page's text, parted by what its slant shows it to be. All of it is as displayed. */
export interface PartedText {
  /** What runs along the page's edges, or nearly, and is no watermark. */
  glyphs: Glyph[];
  /** Slanted labels, as under a chart's axis or over a table's columns. */
  labels: Line[];
  /** Each wording once. */
  watermarks: Line[];
}

/** No label is set in this many points, unless the page's other text is over half as large. */
const LARGE_TYPE = 20;
/** No label runs over this part of the page's shorter side. */
const LONG_LINE = 0.4;
/** With more long lines than this, all different, the page's own text is askew. */
const MOST_WORDINGS = 4;
/** A label keeps clear of other text, though it may graze a letter or two. */
const FEWEST_COVERED = 4;
/** A tiled watermark has its wording this many times or more, and spreads over half of the page each way. */
const FEWEST_TILES = 4;
/** Slanted labels side by side are cut short to leave this many ems between their boxes, as between cells. */
const LABEL_GAP = 1;
/** A watermark that is not slanted is set in at least this many points. */
const LEVEL_TYPE = 40;
/** Its red, green and blue are each at least this bright, so that the text can be read through it. */
const PALE = 0xa0;
const WHITE = 0xffffff;

/** Takes watermarks and slanted labels out of a page's glyphs. */
export function partWatermarks(page: PageGeometry): PartedText {
  const texts = [...textsByAngle(page.glyphs.filter(({ style }) => style.slant)), ...levelWatermarks(page)];
  const long = texts.flatMap(({ lines }) => lines.filter((line) => isLong(line, page)));
  if (texts.length === 0 || wordings(long).length > MOST_WORDINGS)
    return { glyphs: page.glyphs, labels: [], watermarks: [] };
  const slanted = new Set(texts.flatMap((text) => text.glyphs));
  const glyphs = page.glyphs.filter((glyph) => !slanted.has(glyph));
  const large = Math.max(LARGE_TYPE, 2 * median(glyphs.map(({ style }) => style.size)));
  const near = indexRects(glyphs);
  const isWatermark = (text: SlantedText) =>
    isTiled(text, page) ||
    share(text.lines, (line) => line.style.size >= large || isLong(line, page) || covers(line, text, near)) >=
      0.5;
  const sorted = groupBy(texts.flatMap(byLook), isWatermark);
  return {
    glyphs,
    labels: (sorted.get(false) ?? []).flatMap((text) => setApart(displayedLines(text))),
    watermarks: wordings((sorted.get(true) ?? []).flatMap(displayedLines)),
  };
}

/** With no slant to tell by, a watermark is large, pale and laid over other text. White type is a title on a picture. */
function levelWatermarks({ glyphs }: PageGeometry): SlantedText[] {
  const isPale = (color = 0) => color !== WHITE && [0, 8, 16].every((bit) => ((color >> bit) & 0xff) >= PALE);
  const isFaint = ({ style }: Glyph) => style.size >= LEVEL_TYPE && !style.slant && isPale(style.color);
  if (!glyphs.some(isFaint)) return [];
  const near = indexRects(glyphs.filter((glyph) => !isFaint(glyph)));
  return textsByAngle(glyphs.filter(isFaint)).filter((text) =>
    text.lines.some((line) => covers(line, text, near)),
  );
}

/** A watermark may have the same angle as the labels of a chart beneath it. */
function byLook(text: SlantedText): SlantedText[] {
  return [...groupBy(text.lines, (line) => line.style).values()].map((lines) => ({ ...text, lines }));
}

function isLong(line: Line, page: PageGeometry): boolean {
  return width(line) > Math.min(page.width, page.height) * LONG_LINE;
}

function isTiled(text: SlantedText, page: PageGeometry): boolean {
  const spread = bounds(displayedLines(text));
  if (width(spread) < page.width / 2 || height(spread) < page.height / 2) return false;
  const count = wordings(text.lines).length;
  return count <= MOST_WORDINGS && text.lines.length >= count * FEWEST_TILES;
}

function covers(line: Line, { toDisplay }: SlantedText, near: RectIndex<Glyph>): boolean {
  const toLevel = inverse(toDisplay);
  let covered = 0;
  for (const glyph of near(mapRect(toDisplay, line))) {
    const y = centreY(glyph);
    for (let at = 0; at < glyph.text.length; at++) {
      const x = centreX(glyph) + width(glyph) * ((at + 0.5) / glyph.text.length - 0.5);
      const [left, top] = [mapX(toLevel, x, y), mapY(toLevel, x, y)];
      if (holds(line, { left, top, right: left, bottom: top })) covered++;
    }
  }
  return covered >= FEWEST_COVERED;
}

/** The first line of each wording. A tile that the page's edge cuts short is no wording of its own. */
function wordings(lines: readonly Line[]): Line[] {
  const distinct = [...groupBy(lines, (line) => line.text).values()].map(([first]) => first);
  const longest = sortedBy(distinct, (line) => -line.text.length).slice(0, MOST_WORDINGS);
  return distinct.filter(
    (line) => !longest.some((other) => other !== line && other.text.includes(line.text)),
  );
}

/** Makes a row of the labels that stand side by side. Their boxes overlap, though their letters do not. */
function setApart(labels: readonly Line[]): Line[] {
  return splitAtGaps(labels, "y", 0).flatMap((band) => {
    const row = sortedBy(band, (label) => label.left);
    const { top, bottom } = bounds(row);
    if (!row.every((label) => label.top < top + label.style.size || label.bottom > bottom - label.style.size))
      return band;
    return row.map((label, at) => {
      const { size } = label.style;
      const room = (row[at + 1]?.left ?? Infinity) - LABEL_GAP * size;
      return { ...label, top, bottom, right: Math.min(label.right, Math.max(room, label.left + size / 2)) };
    });
  });
}
