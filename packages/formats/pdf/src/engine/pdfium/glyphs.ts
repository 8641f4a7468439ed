import { type Matrix, mapRect, mapX, mapY, rotation } from "../../geometry/matrix.js";
import { centreX, centreY, type Rect } from "../../geometry/rect.js";
import { isSpace, raiseGlyphs } from "../baselines.js";
import { type Glyph, SPACING_ACCENTS, type TextStyle } from "../engine.js";
import { placeSpaces, type Space } from "../spaces.js";
import type { StrikeEnds } from "../strikes.js";
import type { Tag } from "../tags.js";
import { isBlank, isShaped, type Replacement, takeReplacements } from "./replacements.js";
import type { Runtime } from "./runtime.js";
import { styleReader } from "./styles.js";

/** What PDFium puts in the place of a hyphen at the end of a line. */
const LINE_END_HYPHEN = 2;
/** ASCII characters within this many ems of one another make one run, which saves layout most of its work. */
const SNUG = 0.04;
/** A step back of this many ems is more than kerning. */
const OVERLAID = 0.2;
const ARABIC_LETTER = /[\u0621-\u064a\u0671-\u06d3]/;
/** Letters that join no following letter, such as alef, and so can only come last in a ligature. */
const ENDS_JOINING = /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0649]/;
const CARRIAGE_RETURN = 13;
/** The object replacement character, which stands for a shape until it is given its text. */
const REPLACED = 0xfffc;

/**
 * A page's characters; undefined when its text cannot be loaded. `replacements` gains those that are taken off the
 * page, and must be given again if the page is read again.
 */
export function readGlyphs(
  runtime: Runtime,
  page: number,
  display: Matrix,
  tags: ReadonlyMap<number, Tag>,
  replacements: Map<number, Replacement>,
  endsStrike: StrikeEnds,
): Glyph[] | undefined {
  const textPage = runtime.api.FPDFText_LoadPage(page);
  if (!textPage) return undefined;
  const codes = readCodes(runtime, textPage);
  const hasShaped = replacements.size > 0 || codes.some(isShaped);
  const taken = hasShaped && replacements.size === 0 ? takeReplacements(runtime, page) : undefined;
  if (taken?.size) {
    runtime.api.FPDFText_ClosePage(textPage);
    for (const [object, replacement] of taken) replacements.set(object, replacement);
    return readGlyphs(runtime, page, display, tags, replacements, endsStrike);
  }
  const spaces: Space[] | undefined = hasShaped ? [] : undefined;
  const glyphs = raiseGlyphs(
    readCharacters({ runtime, textPage, display, tags, replacements, spaces, endsStrike }, codes),
  );
  runtime.api.FPDFText_ClosePage(textPage);
  if (spaces) placeSpaces(glyphs, spaces);
  return glyphs;
}

/** A page whose text is loaded. */
interface TextPage {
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
interface Reading extends TextPage {
  /** The glyph that stands for all the shapes of each replacement. */
  replaced: Map<Replacement, Glyph>;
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

/** Each character, or snug run of them, as a stretch of its baseline. */
function readCharacters(
  { runtime, textPage, display, tags, replacements, spaces, endsStrike }: TextPage,
  codes: Int32Array,
): Glyph[] {
  const reading: Reading = {
    runtime,
    textPage,
    display,
    tags,
    replacements,
    spaces,
    endsStrike,
    replaced: new Map(),
    styleOf: styleReader(runtime, textPage, display),
    hasAccents: [...SPACING_ACCENTS].some((accent) => codes.includes(accent.charCodeAt(0))),
    glyphs: [],
    last: undefined,
    object: 0,
    x: Number.NaN,
    y: Number.NaN,
    afterSpace: false,
    isOpen: false,
  };
  // One long loop would be compiled anew, at great cost, whenever a page first took one of its rare branches.
  codes.forEach((code, index) => {
    readCharacter(reading, code, index);
  });
  return reading.glyphs;
}

function readCharacter(reading: Reading, code: number, index: number): void {
  const { textPage } = reading;
  const { api } = reading.runtime;
  if (reading.replacements.size > 0 && readReplaced(reading, index)) return;
  // A Type 3 font numbers its glyphs as it likes, so that its code 32 may be a letter.
  const mayBeCode = code !== 0x20 || (reading.last?.unmapped === true && reading.last.style.font[0] === "#");
  const unmapped = mayBeCode && api.FPDFText_HasUnicodeMapError(textPage, index) === 1;
  if (isSpace(code) && !unmapped) {
    const isGenerated = api.FPDFText_IsGenerated(textPage, index);
    // Type 3 fonts from old TeX drivers have letters that map to a carriage return.
    const isLetter = !isGenerated && code === CARRIAGE_RETURN && reading.last?.style.font.startsWith("#");
    if (!isLetter) {
      if (isGenerated !== 1) addSpace(reading, index);
      return;
    }
  }
  const object = api.FPDFText_GetTextObject(textPage, index);
  if (object) addCharacter(reading, code, index, object, unmapped);
}

function addSpace(reading: Reading, index: number): void {
  const { runtime, textPage, display, spaces } = reading;
  reading.afterSpace = true;
  if (!spaces) return;
  runtime.api.FPDFText_GetLooseCharBox(textPage, index, runtime.scratch);
  // Among right-to-left text PDFium passes its own spaces off as the file's, with no box and in the wrong place.
  if (runtime.float(0) === runtime.float(2)) return;
  runtime.api.FPDFText_GetCharOrigin(textPage, index, runtime.scratch, runtime.scratch + 8);
  const [x, y] = [runtime.double(0), runtime.double(1)];
  spaces.push({ x: mapX(display, x, y), y: mapY(display, x, y) });
}

/** Reads a shape that is part of a replacement, if it is. The first brings the text, and the others widen its glyph. */
function readReplaced(reading: Reading, index: number): boolean {
  const { runtime, textPage, glyphs } = reading;
  const object = runtime.api.FPDFText_GetTextObject(textPage, index);
  const replacement = reading.replacements.get(object);
  if (!replacement) return false;
  if (runtime.api.FPDFText_IsGenerated(textPage, index) === 1) return true;
  if (isBlank(replacement)) {
    addSpace(reading, index);
    return true;
  }
  // The shape is read as a glyph of its own, which joins neither neighbour.
  reading.object = 0;
  addCharacter(reading, REPLACED, index, object, false);
  reading.object = 0;
  const shape = glyphs.at(-1) as Glyph;
  const whole = reading.replaced.get(replacement);
  if (whole) widen(whole, glyphs.pop() as Glyph);
  else {
    shape.text = replacement.text.trim();
    shape.afterSpace ||= replacement.text.startsWith(" ");
    reading.replaced.set(replacement, shape);
  }
  reading.afterSpace = replacement.text.endsWith(" ");
  return true;
}

/** Lengthens a stretch of baseline by another on the same line. A mark may be raised from it. */
function widen(glyph: Glyph, shape: Glyph): void {
  const { turn, size } = glyph.style;
  if (turn % 2 === 0 && Math.abs(shape.top - glyph.top) < size) {
    glyph.left = Math.min(glyph.left, shape.left);
    glyph.right = Math.max(glyph.right, shape.right);
  } else if (turn % 2 === 1 && Math.abs(shape.left - glyph.left) < size) {
    glyph.top = Math.min(glyph.top, shape.top);
    glyph.bottom = Math.max(glyph.bottom, shape.bottom);
  }
}

function addCharacter(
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

function readCodes({ api }: Runtime, textPage: number): Int32Array {
  const codes = new Int32Array(Math.max(0, api.FPDFText_CountChars(textPage)));
  for (let index = 0; index < codes.length; index++) codes[index] = api.FPDFText_GetUnicode(textPage, index);
  return codes;
}

/** PDFium reverses the letters that a font gives for one Arabic shape, though not those that it spells out itself. */
function joinLigature(letters: string, next: string): string {
  if (!ARABIC_LETTER.test(next) || !ARABIC_LETTER.test(letters)) return letters + next;
  return ENDS_JOINING.test(next) ? letters + next : next + letters;
}

function isAccent(...texts: string[]): boolean {
  return texts.some((text) => SPACING_ACCENTS.includes(text));
}
