import { type Matrix, mapRect, mapX, mapY, rotation } from "../../geometry/matrix.js";
import { centreX, centreY, type Rect } from "../../geometry/rect.js";
import { type Glyph, SPACING_ACCENTS, type TextStyle } from "../engine.js";
import type { Space } from "../spaces.js";
import type { StrikeEnds } from "../strikes.js";
import type { Tag } from "../tags.js";
import type { Replacement } from "./replacements.js";
import type { Runtime } from "./runtime.js";

/** What PDFium puts in the place of a hyphen at the end of a line. */
const LINE_END_HYPHEN = 2;
/** ASCII characters within this many ems of one another make one run, which saves layout most of its work. */
const SNUG = 0.04;
/** A step back of this many ems is more than kerning. */
const OVERLAID = 0.2;
const ARABIC_LETTER = /[\u0621-\u064a\u0671-\u06d3]/;
/** Letters that join no following letter, such as alef, and so can only come last in a ligature. */
const ENDS_JOINING = /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0649]/;

/** A page whose text is loaded. */
export interface TextPage {
  runtime: Runtime;
  textPage: number;
  display: Matrix;
  tags: ReadonlyMap<number, Tag>;
  replacements: ReadonlyMap<number, Replacement>;
  /** Gathers the spaces, on a page that may have right-to-left text. */
  spaces: Space[] | undefined;
  endsStrike: StrikeEnds;
}

/** A page's text while it is read: the glyphs so far, and what is known of the last character. */
export interface Reading extends TextPage {
  /** The glyph that stands for all the shapes of each replacement. */
  replaced: Map<Replacement, { glyph: Glyph; isMarkOnly: boolean }>;
  styleOf: (object: number, index: number) => TextStyle;
  hasAccents: boolean;
  glyphs: Glyph[];
  last: Glyph | undefined;
  /** The text object of the last character, whose style and tag `last` has. */
  object: number;
  x: number;
  y: number;
  afterSpace: boolean;
  /** `last` may take more letters. */
  isOpen: boolean;
}

/** Adds a character to the glyphs, as one of its own or as part of the last. */
export function addCharacter(
  reading: Reading,
  code: number,
  index: number,
  object: number,
  unmapped: boolean,
): void {
  const { runtime, textPage, display, last, hasAccents, afterSpace } = reading;
  const { api, scratch } = runtime;
  const isHyphen = code === LINE_END_HYPHEN && api.FPDFText_IsHyphen(textPage, index) === 1;
  const text = isHyphen ? "-" : textOf(code);
  api.FPDFText_GetCharOrigin(textPage, index, scratch + 16, scratch + 24);
  api.FPDFText_GetLooseCharBox(textPage, index, scratch);
  const ownX = runtime.double(2);
  const ownY = runtime.double(3);
  const x = mapX(display, ownX, ownY);
  const y = mapY(display, ownX, ownY);
  const loose = mapRect(display, runtime.rect());
  const sibling = object === reading.object ? last : undefined;
  const style = sibling ? sibling.style : reading.styleOf(object, index);
  const box = style.slant ? slantedAdvance(x, y, loose, style) : loose;
  if (sibling && x === reading.x && y === reading.y && !(hasAccents && isAccent(sibling.text, text))) {
    // The letters of a ligature, or the halves of a surrogate pair, share one origin.
    sibling.text = joinLigature(sibling.text, text);
    if (sibling.style.turn === 0) sibling.right = Math.max(sibling.right, box.right);
    return;
  }
  const tag = sibling ? sibling.tag : reading.tags.get(object);
  const isPlain =
    !hasAccents &&
    code > 0x20 &&
    code < 0x7f &&
    !unmapped &&
    style.turn === 0 &&
    !style.slant &&
    style.size >= 2;
  const gap =
    last?.style === style && y === reading.y && !afterSpace ? (x - last.right) / style.size : Infinity;
  const isSnug =
    reading.isOpen &&
    isPlain &&
    last?.tag === tag &&
    Math.abs(gap) < SNUG &&
    !reading.endsStrike(x, y, style.size);
  // A letter over its own copy stays single, so that layout can drop it.
  reading.isOpen = isPlain && gap > -OVERLAID;
  reading.object = object;
  reading.x = x;
  reading.y = y;
  if (last && isSnug) {
    last.text += text;
    last.right = Math.max(last.right, box.right);
    return;
  }
  // All four are worked out, so that the first sideways letter does not throw the compiled code away.
  const left = Math.min(x, box.left);
  const top = Math.min(y, box.top);
  const right = Math.max(x, box.right);
  const bottom = Math.max(y, box.bottom);
  reading.last = {
    left: style.turn === 2 ? left : x,
    top: style.turn === 3 ? top : y,
    right: style.turn === 0 ? right : x,
    bottom: style.turn === 1 ? bottom : y,
    text,
    style,
    afterSpace,
    unmapped,
    tag,
  };
  reading.glyphs.push(reading.last);
  reading.afterSpace = false;
}

/** The box around a slanted character is wider than its advance, but its centre is halfway along it. */
function slantedAdvance(x: number, y: number, box: Rect, { turn, slant = 0 }: TextStyle): Rect {
  const [cos, sin] = rotation(turn * 90 + slant);
  const advance = 2 * ((centreX(box) - x) * cos + (centreY(box) - y) * sin);
  return mapRect([cos, sin, 0, 0, x, y], { left: 0, top: 0, right: advance, bottom: 0 });
}

function textOf(code: number): string {
  if (code >= 0 && code <= 0xffff) return String.fromCharCode(code);
  return String.fromCodePoint(code >= 0 && code <= 0x10ffff ? code : 0xfffd);
}

/** PDFium reverses the letters that a font gives for one Arabic shape, though not those that it spells out itself. */
function joinLigature(letters: string, next: string): string {
  if (!ARABIC_LETTER.test(next) || !ARABIC_LETTER.test(letters)) return letters + next;
  return ENDS_JOINING.test(next) ? letters + next : next + letters;
}

function isAccent(...texts: string[]): boolean {
  return texts.some((text) => SPACING_ACCENTS.includes(text));
}
