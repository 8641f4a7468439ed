/** Rows of characters, each from the code that keys it. A space stands for a code with no character. */
function encoding(rows: Record<number, string>): ReadonlyMap<number, string> {
  const characters = new Map([[0x20, " "]]);
  for (const [first, row] of Object.entries(rows)) {
    for (const [offset, character] of Array.from(row).entries()) {
      if (character !== " ") characters.set(Number(first) + offset, character);
    }
  }
  return characters;
}

const DINGBATS = encoding({ 51: "✓✔✕✖✗✘", 72: "★", 108: "●❍■❏❐❑❒▲▼◆❖" });

/** Symbol is whole but for pieces of tall brackets. The others hold the boxes, ticks, arrows and bullets in common use. */
const FONTS = new Map([
  [
    "symbol",
    encoding({
      33: "!∀#∃%&∋()∗+,−./0123456789:;<=>?",
      64: "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
      96: "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼",
      160: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵",
      192: "ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓",
      224: "◊⟨®©™∑",
      241: "⟩∫",
    }),
  ],
  [
    "wingdings",
    encoding({
      33: "✏✂✁",
      40: "☎✆✉✉",
      54: "⌛⌨",
      62: "✇✍",
      65: "✌👌👍👎☜☞☝☟✋☺😐☹",
      108: "●❍■□□❑❒⬧⧫◆❖⬥⌧",
      128: "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿",
      158: "·•▪○",
      164: "◉◎ ▪☐ ✦★",
      216: "➢",
      223: "←→↑↓↖↗↙↘←→↑↓↖↗↙↘⇦⇨⇧⇩⬄⇳",
      251: "✗✓☒☑",
    }),
  ],
  [
    "wingdings 2",
    encoding({
      79: "✗✓☒☑☒☒⊗⊗",
      105: "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿",
      151: "•●○○○○⊙◉",
      161: "▪■☐☐",
      205: "✗✗✗✗✗✗✗",
      234: "★",
    }),
  ],
  ["wingdings 3", encoding({ 33: "←→↑↓↖↗↙↘", 112: "▲▼△▽◀▶◁▷", 129: "▲▼◀▶", 197: "←→↑↓" })],
  ["webdings", encoding({ 51: "◀▶▲▼", 60: "■●", 97: "✓", 99: "☐", 103: "■", 110: "●", 114: "✗" })],
  ["marlett", encoding({ 51: "◀▶▲▼", 97: "✓✓", 103: "■●•", 110: "●", 114: "✗", 116: "▲▼" })],
  ["zapfdingbats", DINGBATS],
  ["zapf dingbats", DINGBATS],
  ["monotype sorts", DINGBATS],
]);

/** Office stores the codes of a symbol font in this private-use block. */
const PRIVATE_BASE = 0xf000;
const PRIVATE = /[\uF020-\uF0FF]/g;
const PRIVATE_OR_BYTE = /[ -\u00FF\uF020-\uF0FF]/g;

/** Whether a font draws pictures or Greek in place of Latin letters. */
export function isSymbolFont(font: string | undefined): boolean {
  return font !== undefined && FONTS.has(font.toLowerCase());
}

/** False when `decodeSymbols` would leave the text as it is. */
export function mayHoldSymbols(text: string, font: string | undefined): boolean {
  return isSymbolFont(font) || text.search(PRIVATE) >= 0;
}

/** The Unicode for text set in `font`, and whether some symbol had none and was left out. */
export function decodeSymbols(text: string, font: string | undefined): { text: string; lost: boolean } {
  if (!mayHoldSymbols(text, font)) return { text, lost: false };
  const characters = font === undefined ? undefined : FONTS.get(font.toLowerCase());
  let lost = false;
  const decoded = text.replace(characters ? PRIVATE_OR_BYTE : PRIVATE, (character) => {
    const known = characters?.get(character.charCodeAt(0) % PRIVATE_BASE);
    lost ||= known === undefined;
    return known ?? "";
  });
  return { text: decoded, lost };
}
