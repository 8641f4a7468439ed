import { isFence, looksLikeComment } from "../cells.js";

/** The guesses look at this much of a file, or at its first `FEWEST_LINES` where those are longer. */
const SAMPLE_CHARS = 2 ** 16;
const FEWEST_LINES = 12;
/** The text held back to take the sample from. It leaves room for long lines and long comments. */
const HEAD_CHARS = 2 ** 20;
/** Excel's hint. A spreadsheet that saves it again may quote or pad it. */
const SEP_LINE = /^"?sep=([^\n])"?[,;\t ]*(?:\n|$)/i;

/** Whole lines from the start of a table, without comments. */
export interface Sample {
  text: string;
  /** No text follows, so a quote that is still open will never close. */
  isWhole: boolean;
}

/** A text whose start has been looked at. */
export interface SampledText {
  sample: Sample;
  /** The delimiter that a `sep=` line names. */
  declared: string | undefined;
  /** All the text after any `sep=` line. */
  pieces: AsyncIterable<string>;
}

/** Takes the sample, which does not depend on how the text is cut into pieces. */
export async function sampleText(text: AsyncIterator<string>, skipLines: number): Promise<SampledText> {
  let head = "";
  while (head.length <= HEAD_CHARS) {
    const next = await text.next();
    if (next.done) break;
    head += next.value;
  }
  const [sepLine = "", declared] = SEP_LINE.exec(head) ?? [];
  async function* pieces() {
    yield head.slice(sepLine.length);
    for (let next = await text.next(); !next.done; next = await text.next()) yield next.value;
  }
  const lines = head.slice(sepLine.length, HEAD_CHARS).split("\n");
  const isCut = head.length > HEAD_CHARS;
  if (isCut && lines.length > 1) lines.pop();
  return {
    sample: sampleOf(
      lines.slice(skipLines).filter((line) => !isFence(line)),
      isCut,
    ),
    declared,
    pieces: pieces(),
  };
}

function sampleOf(lines: readonly string[], isCut: boolean): Sample {
  // A comment that ends in a quote may be the last line of a quoted field.
  const plain = lines.filter((line, at) => !looksLikeComment(line) || (at > 0 && line.includes('"')));
  const telling = plain.filter((line) => line.trim() !== "").length > 1 ? plain : lines;
  let text = "";
  let count = 0;
  while (count < telling.length && (count < FEWEST_LINES || text.length < SAMPLE_CHARS)) {
    text += `${telling[count++]}\n`;
  }
  return { text, isWhole: !isCut && count === telling.length };
}
