/** Stands for a bare `&` while the parser has the text. Unicode keeps it for such use within a program. */
const STAND_IN = "\ufdd0";
const LONGEST_NAME = 100;
const BARE = new RegExp(`&(?![^\\s&;<>"'=]{1,${LONGEST_NAME}};)`, "g");

/** Hides each `&` that begins no reference, as in `R&D`. The parser would take all up to the next `;` for a name. */
export async function* hidingBareAmpersands(pieces: AsyncIterable<string>): AsyncIterable<string> {
  let held = "";
  for await (const piece of pieces) {
    const text = held + piece;
    const last = text.lastIndexOf("&");
    const end = last >= 0 && text.length - last <= LONGEST_NAME + 1 ? last : text.length;
    held = text.slice(end);
    yield text.slice(0, end).replace(BARE, STAND_IN);
  }
  yield held.replace(BARE, STAND_IN);
}

/** Parsed text with its ampersands back. */
export function withAmpersands(text: string): string {
  return text.replaceAll(STAND_IN, "&");
}
