import { type Matrix, mapX, mapY } from "../../geometry/matrix.js";
import { isSpace, raiseGlyphs } from "../baselines.js";
import { type Glyph, SPACING_ACCENTS } from "../engine.js";
import { placeSpaces, type Space } from "../spaces.js";
import type { StrikeEnds } from "../strikes.js";
import type { Tag } from "../tags.js";
import { addCharacter, type Reading, type TextPage } from "./characters.js";
import { isBlank, isShaped, type Replacement, takeReplacements } from "./replacements.js";
import type { Runtime } from "./runtime.js";
import { styleReader } from "./styles.js";

const CARRIAGE_RETURN = 13;
/** The object replacement character, which stands for a shape until it is given its text. */
const REPLACED = 0xfffc;
const RIGHT_TO_LEFT_MARK = /(?=\p{Mn})[\u0590-\u08ff]/u;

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
  if (reading.replacements.size > 0 && readReplaced(reading, code, index)) return;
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
function readReplaced(reading: Reading, code: number, index: number): boolean {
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
  const isMark = RIGHT_TO_LEFT_MARK.test(String.fromCharCode(code));
  if (whole) {
    glyphs.pop();
    // A vowel mark is drawn before its letter, from a point above or below the line, and says nothing of its place.
    const { left, top, right, bottom } = shape;
    if (!isMark && whole.isMarkOnly) Object.assign(whole.glyph, { left, top, right, bottom });
    else if (!isMark) widen(whole.glyph, shape);
    whole.isMarkOnly &&= isMark;
  } else {
    shape.text = replacement.text.trim();
    shape.afterSpace ||= replacement.text.startsWith(" ");
    reading.replaced.set(replacement, { glyph: shape, isMarkOnly: isMark });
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

function readCodes({ api }: Runtime, textPage: number): Int32Array {
  const codes = new Int32Array(Math.max(0, api.FPDFText_CountChars(textPage)));
  for (let index = 0; index < codes.length; index++) codes[index] = api.FPDFText_GetUnicode(textPage, index);
  return codes;
}
