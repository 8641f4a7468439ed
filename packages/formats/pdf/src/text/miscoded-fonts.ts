import { changedGlyph, type Glyph } from "../engine/engine.js";
import { groupBy } from "../geometry/grouping.js";
import { height, width } from "../geometry/rect.js";
import { median, share } from "../geometry/statistics.js";

/** The standard order of a TrueType font's glyphs, from number 3, as far as fonts agree on it. */
const GLYPH_ORDER =
  " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~" +
  "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªºΩæø¿¡¬√ƒ≈∆«»…";
/** The core fonts of Windows go on alike, with their quotation marks and dashes. */
const WINDOWS_ORDER = `${GLYPH_ORDER}ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰`;
const WINDOWS_FONT = /^(?:Arial|TimesNewRoman|CourierNew|SegoeUI|Verdana|Tahoma)/;
const FIRST_GLYPH = 3;
/** Fewer letters than this can look like text by chance. */
const FEWEST_LETTERS = 12;
/** In a proportional font the narrow letters are less than this part of the width of the round ones. */
const NARROW = 0.75;

/** In ems. Verdana's space, the widest of the common proportional fonts, is 0.35. */
const WIDEST_SPACE = 0.36;

/** The TrueType versions of TeX's DC fonts, which Scientific Word embeds under an encoding that is not theirs. */
const DC_FONT = /^dc[a-z]{1,4}\d+$/i;
/** What those fonts' codes are taken for under the Macintosh and the Windows encoding, and what they show. */
const DC_AS_MACINTOSH = pairs("Öfi áfl §ff ¢ffi í’ ë‘ ì“ î” ñ– ó— ·á Èé Ìí Ûó ˙ú Òñ ‰ä ˆö ¸ü Áç Ëè ‡à");
const DC_AS_WINDOWS = pairs("…fi ‡fl ¤ff ¢ffi");

/** Mends the fonts whose true characters can be told although the file names others, or none. */
export function mendFonts(glyphs: readonly Glyph[]): readonly Glyph[] {
  const suspects = suspectFonts(glyphs);
  if (suspects.size === 0) return glyphs;
  const mended = new Map<Glyph, string>();
  const suspect = glyphs.filter((glyph) => suspects.has(glyph.style.font));
  for (const [name, set] of groupBy(suspect, (glyph) => glyph.style.font)) {
    if (DC_FONT.test(name)) mendDcCodes(set, mended);
    else if (lacksOnlySpace(name, set)) mendSpaces(set, mended);
    else mendGlyphNumbers(set, WINDOWS_FONT.test(name) ? WINDOWS_ORDER : GLYPH_ORDER, mended);
  }
  return mended.size === 0 ? glyphs : rewritten(glyphs, mended);
}

function suspectFonts(glyphs: readonly Glyph[]): Set<string> {
  const suspects = new Set<string>();
  let font: string | undefined;
  glyphs.forEach(({ style, unmapped, text }) => {
    // Glyph 3 is the space: a font that gives character 3 passes its glyph numbers off as characters.
    if (unmapped || text === "\x03" || (style.font !== font && DC_FONT.test(style.font)))
      suspects.add(style.font);
    font = style.font;
  });
  return suspects;
}

/** Whether text looks like a language in Latin script: most of it small letters, and about a third of those vowels. */
export function readsAsText(text: string): boolean {
  const letters = text.replace(/[^a-z]/g, "");
  const vowels = letters.replace(/[^aeiou]/g, "").length;
  return letters.length > text.length / 2 && vowels > letters.length * 0.27 && vowels < letters.length * 0.6;
}

/**
 * Whether all that a font's map lacks is its space, with which word processors also draw tabs and line ends. A Type 3
 * font, which has no name, numbers its glyphs as it likes.
 */
function lacksOnlySpace(name: string, set: readonly Glyph[]): boolean {
  const isBlank = (glyph: Glyph) =>
    glyph.text === "\x03" && (glyph.style.monospace || advanceOf(glyph) < WIDEST_SPACE);
  const unmapped = set.filter((glyph) => glyph.unmapped);
  return !name.startsWith("#") && unmapped.length > 0 && unmapped.every(isBlank);
}

function mendSpaces(set: readonly Glyph[], mended: Map<Glyph, string>): void {
  for (const glyph of set) if (glyph.unmapped) mended.set(glyph, " ");
}

function advanceOf(glyph: Glyph): number {
  return (glyph.style.turn % 2 ? height(glyph) : width(glyph)) / glyph.style.size;
}

function mendGlyphNumbers(set: readonly Glyph[], order: string, mended: Map<Glyph, string>): void {
  // Two fonts may have one name, and only one of them a map.
  const coded = set.some((glyph) => glyph.unmapped) ? set.filter((glyph) => glyph.unmapped) : set;
  const letterOf = (code: string) => order[code.charCodeAt(0) - FIRST_GLYPH] ?? "\ufffd";
  const read = coded.map(({ text }) =>
    text.length === 1 ? letterOf(text) : Array.from(text, letterOf).join(""),
  );
  const text = read.map((letters) => letters.trim()).join("");
  const isText =
    text.length >= FEWEST_LETTERS && readsAsText(text) && share(read, (one) => one === "\ufffd") < 0.1;
  if (!isText || !widthsAgree(coded, read)) return;
  coded.forEach((glyph, at) => {
    mended.set(glyph, read[at] ?? "");
  });
}

/** Another order of glyphs can give vowels by chance, but hardly narrow letters in the right places too. */
function widthsAgree(glyphs: readonly Glyph[], read: readonly string[]): boolean {
  const advance = (letters: readonly string[]) =>
    median(glyphs.filter((_, at) => letters.includes(read[at] ?? "")).map(advanceOf));
  const [narrow, round] = [advance([..."il"]), advance([..."nodhu"])];
  return narrow < round * NARROW || Math.abs(narrow - round) < round / 100;
}

function mendDcCodes(set: readonly Glyph[], mended: Map<Glyph, string>): void {
  const text = set.map((glyph) => (glyph.afterSpace ? ` ${glyph.text}` : glyph.text)).join("");
  const isMacintosh = /[a-z][Ö§·˙È][a-z]|Ö(?:rst|rm|nd|nal|nanc|xed|gure)|[a-z]ís\b/.test(text);
  const table = isMacintosh ? DC_AS_MACINTOSH : /[a-z][…¤][a-z]/.test(text) ? DC_AS_WINDOWS : undefined;
  if (!table) return;
  for (const glyph of set) {
    const shown = table.get(glyph.text);
    if (shown) mended.set(glyph, shown);
  }
}

function rewritten(glyphs: readonly Glyph[], texts: ReadonlyMap<Glyph, string>): Glyph[] {
  const kept: Glyph[] = [];
  let before: string | undefined;
  glyphs.forEach((glyph) => {
    const text = texts.get(glyph);
    if (text === undefined) kept.push(before === " " ? changedGlyph(glyph, glyph.text, true) : glyph);
    else if (text !== " ") kept.push(changedGlyph(glyph, text, glyph.afterSpace || before === " ", false));
    before = text;
  });
  return kept;
}

function pairs(list: string): ReadonlyMap<string, string> {
  return new Map(list.split(" ").map((pair) => [pair.charAt(0), pair.slice(1)]));
}
