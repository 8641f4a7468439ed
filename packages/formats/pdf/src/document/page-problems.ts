import type { Warning } from "@citable/core";
import type { PageGeometry } from "../engine/engine.js";
import { area, sharedArea } from "../geometry/rect.js";
import { sum } from "../geometry/statistics.js";

/** Pictures over this part of a page may be a scan of it. */
const SCAN_COVER = 0.7;
/** A scan may carry a stamp or a page number of up to this many characters, in its margins. */
const STAMP_LENGTH = 200;
/** A margin, as a part of the page's height. */
const STAMP_MARGIN = 0.1;
/** A page with this many shapes and next to no text may have its letters drawn as outlines. */
const FEWEST_OUTLINES = 500;

/** The warning for a page that does not load. */
export function damagedPage(number: number): Warning {
  return { code: "damaged_part", message: `Page ${number} is damaged and could not be read.` };
}

/** The warning for glyphs that were left out. */
export function undecodableText(number: number, count: number): Warning {
  const what = count === 1 ? "1 character was" : `${count} characters were`;
  return {
    code: "undecodable_text",
    message: `On page ${number}, ${what} left out or marked with U+FFFD: the font does not say which characters its shapes are.`,
  };
}

/** Whether OCR might read a page that has this problem. */
export function needsOcr(problem: Warning | undefined): problem is Warning {
  return problem?.code === "scanned_page" || problem?.code === "undecodable_text";
}

/** The warning for a page that needs OCR, with how to get it. */
export function withOcrAdvice({ code, message }: Warning): Warning {
  const advice = "Add the handlers of @citable/ocr (citable/ocr in an install from git; --ocr in the CLI).";
  return { code, message: `${message} ${advice}` };
}

/** Why a page has no text to read, when its glyphs are these and `undecodable` more. */
export function unreadablePage(number: number, page: PageGeometry, undecodable: number): Warning | undefined {
  const { glyphs, pictures, width, height } = page;
  const characters = sum(glyphs, (glyph) => glyph.text.length);
  if (undecodable > characters) {
    return {
      code: "undecodable_text",
      message: `Page ${number} has text that cannot be decoded: its fonts do not say which characters their shapes are. It needs OCR.`,
    };
  }
  const sheet = { left: 0, top: 0, right: width, bottom: height };
  const isCovered = sum(pictures, (picture) => sharedArea(picture, sheet)) > area(sheet) * SCAN_COVER;
  const isStamp =
    characters <= STAMP_LENGTH &&
    glyphs.every((glyph) => glyph.bottom < height * STAMP_MARGIN || glyph.top > height * (1 - STAMP_MARGIN));
  if (characters > 0 && page.shapes.length > FEWEST_OUTLINES && characters <= STAMP_LENGTH) {
    return {
      code: "scanned_page",
      message: `Page ${number} holds drawings and little text. Any lettering in them needs OCR.`,
    };
  }
  if (glyphs.length > 0 && !(isCovered && isStamp)) return undefined;
  if (pictures.length > 0) {
    const text = glyphs.length > 0 ? "text only in its margins" : "no text";
    return {
      code: "scanned_page",
      message: `Page ${number} is a scan or a picture, with ${text}. It needs OCR.`,
    };
  }
  if (page.shapes.length > 0) {
    return {
      code: "scanned_page",
      message: `Page ${number} holds drawings and no text. Any lettering in them needs OCR.`,
    };
  }
  return { code: "empty_page", message: `Page ${number} is empty.` };
}
