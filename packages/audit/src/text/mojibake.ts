/** The bytes 80 to BF, which continue a character in UTF-8, as Windows-1252 or Latin-1 shows them. */
const NEXT = "[\\u0080-\\u00BF€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]";
/** Those of them that may follow a word in sound text. */
const CLOSER = "[\\u00A0»«”“’‘…–—®™›¹²³]";

const MOJIBAKE = new RegExp(
  [
    // "Ã©" for "é", but not a word in capitals that ends in Ã before a quotation mark, nor the letter quoted.
    `(?<![\\p{Lu}«“‘„]|«\\s)[ÂÃ](?!\\u00A0[»:;?!])${NEXT}`,
    `[ÂÃ](?!${CLOSER})${NEXT}`,
    "Ã[“”‘–]\\p{Lu}",
    // "â€™" for "’", with arrows, signs and box lines; then a byte-order mark, U+FFFD and emoji.
    `â[€\\u0080]|â[„‚†ˆ‰œ]${NEXT}|ï»¿|ï¿½|ð[Ÿ\\u009F]`,
    // Polish or Czech letters inside a word.
    `\\p{Ll}[ÄÅ]${NEXT}`,
    // Other scripts, where one such group alone could be French or Czech.
    `(?:[Î-Û]${NEXT}){3}|(?:[à-í]${NEXT}{2}){2}`,
  ].join("|"),
  "u",
);

/** Where UTF-8 that was read as Windows-1252 or Latin-1 starts, or -1. */
export const mojibakeAt = (text: string) => (/[Â-ð]/.test(text) ? text.search(MOJIBAKE) : -1);
