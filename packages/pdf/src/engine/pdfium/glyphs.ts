import { type Matrix, mapRect, mapX, mapY } from "../../geometry/matrix.js";
import { isSpace, raiseGlyphs } from "../baselines.js";
import { type Glyph, SPACING_ACCENTS, type TextStyle } from "../engine.js";
import type { Tag } from "../tags.js";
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

/** A page's characters; undefined when its text cannot be loaded. */
export function readGlyphs(
  runtime: Runtime,
  page: number,
  display: Matrix,
  tags: ReadonlyMap<number, Tag>,
): Glyph[] | undefined {
  const textPage = runtime.api.FPDFText_LoadPage(page);
  if (!textPage) return undefined;
  const glyphs = readCharacters(runtime, textPage, display, tags);
  runtime.api.FPDFText_ClosePage(textPage);
  return raiseGlyphs(glyphs);
}

/** Each character, or snug run of them, as a stretch of its baseline. */
function readCharacters(
  runtime: Runtime,
  textPage: number,
  display: Matrix,
  tags: ReadonlyMap<number, Tag>,
): Glyph[] {
  const { api, scratch } = runtime;
  const styleOf = styleReader(runtime, textPage, display);
  const glyphs: Glyph[] = [];
  let style: TextStyle | undefined;
  let tag: Tag | undefined;
  let styled = 0;
  let afterSpace = false;
  let open = false;
  let [lastX, lastY] = [Number.NaN, Number.NaN];
  const codes = readCodes(runtime, textPage);
  const hasAccents = [...SPACING_ACCENTS].some((accent) => codes.includes(accent.charCodeAt(0)));
  for (let index = 0; index < codes.length; index++) {
    const code = codes[index] ?? 0;
    const unmapped = api.FPDFText_HasUnicodeMapError(textPage, index) === 1;
    // Type 3 fonts from old TeX drivers have letters that map to a carriage return.
    const isLetter =
      code === CARRIAGE_RETURN && style?.font.startsWith("#") && !api.FPDFText_IsGenerated(textPage, index);
    if (isSpace(code) && !isLetter && (!unmapped || code === 0x20)) {
      afterSpace ||= api.FPDFText_IsGenerated(textPage, index) !== 1;
      continue;
    }
    const object = api.FPDFText_GetTextObject(textPage, index);
    if (!object) continue;
    const isHyphen = code === LINE_END_HYPHEN && api.FPDFText_IsHyphen(textPage, index) === 1;
    const text = isHyphen ? "-" : String.fromCodePoint(code >= 0 && code <= 0x10ffff ? code : 0xfffd);
    api.FPDFText_GetCharOrigin(textPage, index, scratch + 16, scratch + 24);
    api.FPDFText_GetLooseCharBox(textPage, index, scratch);
    const x = mapX(display, runtime.double(2), runtime.double(3));
    const y = mapY(display, runtime.double(2), runtime.double(3));
    const box = mapRect(display, runtime.rect());
    const last = glyphs[glyphs.length - 1];
    if (
      last &&
      object === styled &&
      x === lastX &&
      y === lastY &&
      !(hasAccents && isAccent(last.text, text))
    ) {
      // The letters of a ligature, or the halves of a surrogate pair, share one origin.
      last.text = joinLigature(last.text, text);
      if (last.style.turn === 0) last.right = Math.max(last.right, box.right);
      continue;
    }
    if (!style || object !== styled) {
      style = styleOf(object, index);
      tag = tags.get(object);
    }
    const isPlain =
      !hasAccents && code > 0x20 && code < 0x7f && !unmapped && style.turn === 0 && style.size >= 2;
    const gap =
      last?.style === style && y === lastY && !afterSpace ? (x - last.right) / style.size : Infinity;
    const isSnug: boolean = open && isPlain && last?.tag === tag && Math.abs(gap) < SNUG;
    // A letter over its own copy stays single, so that layout can drop it.
    open = isPlain && gap > -OVERLAID;
    styled = object;
    lastX = x;
    lastY = y;
    if (last && isSnug) {
      last.text += text;
      last.right = Math.max(last.right, box.right);
      continue;
    }
    glyphs.push({
      left: style.turn === 2 ? Math.min(x, box.left) : x,
      top: style.turn === 3 ? Math.min(y, box.top) : y,
      right: style.turn === 0 ? Math.max(x, box.right) : x,
      bottom: style.turn === 1 ? Math.max(y, box.bottom) : y,
      text,
      style,
      afterSpace,
      unmapped,
      tag,
    });
    afterSpace = false;
  }
  return glyphs;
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
