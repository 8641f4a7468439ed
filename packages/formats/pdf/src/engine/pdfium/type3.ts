import { groupBy } from "../../geometry/grouping.js";
import { median, share } from "../../geometry/statistics.js";
import { baselineOf } from "../baselines.js";
import { changedGlyph, type Glyph } from "../engine.js";
import { textOfGlyphName } from "../glyph-names.js";
import { entryOf, type PageSource } from "./page-source.js";

/** What a Type 3 font says of each of its codes. */
interface Encoding {
  texts: Map<number, string | undefined>;
  widthOf(code: number): number;
}

/** Some programs number their glyphs with letters. Names are believed where this part of them are standard ones. */
const STANDARD_NAMES = 0.8;
/** A glyph is drawn within this part of the width that its font gives. */
const WIDTH_ERROR = 0.15;

/**
 * Decodes the glyphs of Type 3 fonts that have no character map by their names, which PDFium does not look at.
 * `readSource` is called only for a page that has such glyphs.
 */
export function withType3Names(glyphs: Glyph[], readSource: () => PageSource): Glyph[] {
  const coded = glyphs.filter(({ unmapped, style }) => unmapped && style.font[0] === "#");
  if (coded.length === 0) return glyphs;
  const encodings = encodingsIn(readSource());
  const texts = new Map<Glyph, string>();
  for (const own of groupBy(coded, (glyph) => glyph.style.font).values()) {
    const fonts = fontsOf(own, encodings);
    for (const glyph of own) {
      const [text, ...others] = fonts.map((font) => font.texts.get(codeOf(glyph)));
      if (text && glyph.text.length === 1 && others.every((other) => other === text)) texts.set(glyph, text);
      else if (glyph.text === " ") texts.set(glyph, " ");
    }
  }
  if (texts.size === 0) return glyphs;
  return glyphs.flatMap((glyph, at) => {
    const text = texts.get(glyph);
    const afterSpace = glyph.afterSpace || texts.get(glyphs[at - 1] as Glyph) === " ";
    return text === " " ? [] : changedGlyph(glyph, text ?? glyph.text, afterSpace, glyph.unmapped && !text);
  });
}

const codeOf = (glyph: Glyph) => glyph.text.charCodeAt(0);

/** The fonts that these glyphs may be from. PDFium does not say which it is, but it has their codes and their widths. */
function fontsOf(glyphs: readonly Glyph[], encodings: readonly Encoding[]): Encoding[] {
  const fonts = encodings.filter(({ texts }) => glyphs.every((glyph) => texts.has(codeOf(glyph))));
  if (fonts.length < 2) return fonts;
  const fits = fonts.map((font) => {
    const scales = glyphs.map(
      (glyph) => baselineOf(glyph).length / glyph.style.size / font.widthOf(codeOf(glyph)),
    );
    const usual = median(scales);
    return share(scales, (scale) => Math.abs(scale / usual - 1) < WIDTH_ERROR);
  });
  const best = fits.reduce((a, b) => Math.max(a, b));
  return fonts.filter((_, at) => fits[at] === best);
}

function encodingsIn(source: PageSource): Encoding[] {
  return [...source.values()]
    .filter((object) => object.includes("/Subtype/Type3"))
    .map((font) => {
      const differences = entryOf(source, entryOf(source, font, "Encoding") ?? font, "Differences") ?? "";
      const widths = (entryOf(source, font, "Widths")?.match(/[\d.-]+/g) ?? []).map(Number);
      const first = Number(entryOf(source, font, "FirstChar") ?? 0);
      return { texts: textsOf(differences), widthOf: (code) => widths[code - first] ?? 0 };
    });
}

/** An array of differences gives a code, then the names of the glyphs from that code on (ISO 32000-1, 9.6.6.1). */
function textsOf(differences: string): Encoding["texts"] {
  const texts: Encoding["texts"] = new Map();
  let code = 0;
  for (const [token] of differences.matchAll(/\/[^\s/\]]*|\d+/g)) {
    if (token[0] !== "/") code = Number(token);
    else if (token === "/.notdef") code++;
    else texts.set(code++, textOfGlyphName(token.slice(1)));
  }
  if (share([...texts.values()], (text) => text !== undefined) >= STANDARD_NAMES) return texts;
  return new Map([...texts.keys()].map((own) => [own, undefined]));
}
