/**
 * A cheap estimate of a text's tokens in the cl100k family of tokenizers, which most embedding models use.
 * It weighs each character by its script: characters / 4 is four times too low for Chinese.
 */
export function estimateTokens(text: string): number {
  let hundredths = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    hundredths += code < 0x80 ? (ASCII_WEIGHTS[code] ?? 0) : weight(code);
  }
  return Math.ceil(hundredths / 100);
}

const ASCII_WEIGHTS = Uint8Array.from({ length: 0x80 }, (_, code) => weight(code));

function weight(code: number): number {
  if (code < 0x80) {
    if (code >= 97 && code <= 122) return 22;
    if (code === 32) return 12;
    if (code >= 65 && code <= 90) return 40;
    return code >= 48 && code <= 57 ? 60 : 55;
  }
  if (code < 0x370) return 100; // Accented Latin, which also breaks the word around it
  if (code >= 0x400 && code < 0x530) return 48; // Cyrillic
  if (code < 0x900) return 95; // Greek, Hebrew, Arabic
  if (code >= 0x3040 && code < 0x3100) return 90; // Kana
  return 120; // Han, Hangul, Indic scripts, symbols, and each half of an emoji
}
