import { changedGlyph, type Glyph } from "../engine/engine.js";
import { groupBy } from "../geometry/grouping.js";
import { isLevel } from "../geometry/rect.js";
import { mendFonts, readsAsText } from "./miscoded-fonts.js";

/** Ticks and boxes of Wingdings, which files give as private-use characters. */
const DINGBATS: Readonly<Record<string, string>> = {
  "\uf0fc": "✓",
  "\uf0fb": "✗",
  "\uf0fe": "☑",
  "\uf0fd": "☒",
  "\uf0a8": "☐",
  "\uf06f": "☐",
};
/** The Symbol font from code 0x20 to 0x7e. */
const SYMBOL =
  " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";
/** The Symbol font from code 0xa1 to 0xbb. */
const SYMBOL_HIGH = "ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈";
/** TeX's fonts keep their ligatures from code 11 (OT1) or 27 (T1). */
const TEX_LIGATURES = ["ff", "fi", "fl", "ffi", "ffl"];
/** More ems than the space after an operator. */
const BULLET_GAP = 0.4;
/** Letters, punctuation and ideographs that stand for themselves. */
const ORDINARY = /^[ -~¡-¬®-\u052f\u2010-\u2027\u3001-\ud7a3]+$/;
const UNREADABLE = /[\p{Cc}\p{Co}\p{Cs}\ufffd-\uffff]/u;
const PRESENTATION_FORMS = /[\u2f00-\u2fdf\ufb00-\ufdff\ufe70-\ufefc]/g;
const VERTICAL_FORMS = /[\ufe10-\ufe18\ufe31-\ufe48]/g;
/** From an ASCII character to its full-width form. */
const FULL_WIDTH = 0xfee0;
const INVISIBLE = /[\u200b\u200e\u200f\u202a-\u202e\ufeff]/g;

/** The glyphs that stand for known characters, with ligatures spelled out, and the rest. */
export function decodeGlyphs(drawn: readonly Glyph[]): { glyphs: Glyph[]; undecodable: Glyph[] } {
  const glyphs = mendFonts(drawn);
  const trusted = trustedFonts(glyphs);
  const texts = glyphs.map((glyph) => (glyph.unmapped ? rawText(glyph, trusted) : mappedText(glyph)));
  return withTexts(glyphs, texts);
}

/** Many fonts with no Unicode map use ASCII codes all the same. */
function trustedFonts(glyphs: readonly Glyph[]): Set<string> {
  const unmapped = groupBy(
    glyphs.filter((glyph) => glyph.unmapped),
    (glyph) => glyph.style.font,
  );
  return new Set(
    [...unmapped]
      .filter(([, set]) => readsAsText(set.map(({ text }) => text).join("")))
      .map(([font]) => font),
  );
}

function withTexts(glyphs: readonly Glyph[], texts: readonly (string | undefined)[]) {
  const decoded: Glyph[] = [];
  const undecodable: Glyph[] = [];
  glyphs.forEach((glyph, at) => {
    const text =
      texts[at] ?? (isBullet(glyph, glyphs[at - 1], glyphs[at + 1]) && texts[at + 1] ? "•" : undefined);
    if (text === undefined) {
      undecodable.push(glyph);
      // A gap in readable text is marked. A stretch of such glyphs would only be noise.
      const before = glyphs[at - 1];
      const isGap = before && isLevel(before, glyph) && texts[at - 1] && texts[at + 1];
      if (isGap) decoded.push(changedGlyph(glyph, "\ufffd"));
    } else if (text === glyph.text) decoded.push(glyph);
    else if (text.trim()) decoded.push(changedGlyph(glyph, text));
  });
  return { glyphs: decoded, undecodable };
}

/** An unknown symbol that opens a line, a tab's width before text in another font. */
function isBullet(glyph: Glyph, before: Glyph | undefined, after: Glyph | undefined): boolean {
  if (!after || (before && isLevel(before, glyph))) return false;
  const gap = (after.left - glyph.right) / after.style.size;
  return isLevel(glyph, after) && after.style.font !== glyph.style.font && gap > BULLET_GAP;
}

function mappedText({ text, style }: Glyph): string | undefined {
  const code = text.charCodeAt(0);
  if ((text.length === 1 && code > 0x20 && code < 0x7f) || ORDINARY.test(text)) return text;
  if (code >= 0xf020 && code <= 0xf0ff) return symbolText(text, style.font);
  if (UNREADABLE.test(text)) return undefined;
  // A soft hyphen that is drawn is a hyphen.
  return text
    .replace(PRESENTATION_FORMS, (form) => form.normalize("NFKC"))
    .replace(VERTICAL_FORMS, horizontalForm)
    .replace(INVISIBLE, "")
    .replace("\u00ad", "-");
}

/** The mark that is typed for one that is turned to stand in a column. */
function horizontalForm(form: string): string {
  const plain = form.normalize("NFKC");
  return plain <= "~" ? String.fromCharCode(plain.charCodeAt(0) + FULL_WIDTH) : plain;
}

function symbolText(text: string, font: string): string | undefined {
  const code = text.charCodeAt(0) - 0xf000;
  if (code === 0x20) return "";
  if (/symbol/i.test(font)) return SYMBOL[code - 0x20] ?? SYMBOL_HIGH[code - 0xa1];
  return /ding/i.test(font) || code === 0xb7 || code === 0xa7 ? (DINGBATS[text] ?? "•") : undefined;
}

function rawText({ text, style }: Glyph, trusted: ReadonlySet<string>): string | undefined {
  if (/ding/i.test(style.font)) return "•";
  if (!trusted.has(style.font)) return undefined;
  const code = text.charCodeAt(0);
  return UNREADABLE.test(text) ? (TEX_LIGATURES[code - 11] ?? TEX_LIGATURES[code - 27]) : text;
}
