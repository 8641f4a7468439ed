import type { ReadContext, Source } from "../handler.js";
import { detectEncoding } from "./detect-encoding.js";
import { decoderFor } from "./encodings.js";
import { hasIso2022Mark, LONGEST_MARK } from "./iso-2022-marks.js";

/**
 * A source as text, piece by piece, with every line ending as `\n`. Sets `metadata.encoding`, and warns when
 * the encoding is a guess or some bytes do not fit it. `declaredEncoding` is what the file says of itself.
 */
export async function* readText(
  source: Source,
  context: ReadContext,
  options: { declaredEncoding?: string } = {},
): AsyncIterable<string> {
  const { name, guessed } = await detectEncoding(source, context.options.encoding, options.declaredEncoding);
  context.setMetadata({ encoding: name });
  if (guessed) {
    context.warn(
      "encoding_guessed",
      `The file is not UTF-8 and names no encoding, so ${name} is a guess. Set the encoding option if the text looks wrong.`,
    );
  }
  let line = 1;
  let warned = false;
  let afterReturn = false;
  /** The end of the last piece, until ISO 2022 has been reported. */
  let tail: string | undefined = "";
  for await (const decoded of decode(source, name)) {
    context.throwIfAborted();
    if (decoded === "") continue;
    const text = (afterReturn && decoded.startsWith("\n") ? decoded.slice(1) : decoded).replace(
      /\r\n?/g,
      "\n",
    );
    afterReturn = decoded.endsWith("\r");
    if (!warned) {
      const lost = text.indexOf("\ufffd");
      warned = lost >= 0;
      line += countNewlines(text, warned ? lost : text.length);
      if (warned)
        context.warn(
          "undecodable_text",
          `Some characters are not valid ${name} or were already lost, the first on line ${line}. They appear as U+FFFD.`,
        );
    }
    if (tail !== undefined && (hasIso2022Mark(text) || hasIso2022Mark(tail + text.slice(0, LONGEST_MARK)))) {
      tail = undefined;
      context.warn(
        "undecodable_text",
        `The file was read as ${name}, but some of it is in ISO-2022 and appears as stray letters and signs. Set the encoding option to iso-2022-jp, -kr or -cn to read that part.`,
      );
    } else if (tail !== undefined) {
      tail = text.slice(-LONGEST_MARK);
    }
    yield text;
  }
}

async function* decode(source: Source, encoding: string): AsyncIterable<string> {
  const decoder = await decoderFor(encoding);
  for await (const piece of source.stream()) yield decoder.write(piece);
  yield decoder.end();
}

/** The newlines in `text` before `end`. */
function countNewlines(text: string, end: number): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
