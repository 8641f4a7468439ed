import { ReaderError } from "@citable/core";
import type { CsvRecord, Dialect } from "../dialect.js";
import { parseLeniently } from "./lenient.js";
import { parseRegular } from "./regular.js";

/** Text is parsed in slices of this size, whose records die young. */
const SLICE_CHARS = 2 ** 16;
/** A record must be held whole, and no table has one this long. */
const LONGEST_RECORD = 2 ** 26;

/** The records of a text that comes in pieces and begins on `firstLine`, some at a time. */
export async function* streamRecords(
  pieces: AsyncIterable<string>,
  firstLine: number,
  dialect: Dialect,
): AsyncIterable<CsvRecord[]> {
  let line = firstLine;
  let held = "";
  let retryAt = 0;
  for await (const piece of pieces) {
    for (let at = 0; at < piece.length; at += SLICE_CHARS) {
      held += piece.slice(at, at + SLICE_CHARS);
      if (held.length < retryAt) continue;
      const text = held.slice(0, held.lastIndexOf("\n") + 1);
      const { records, length } =
        parseRegular(text, line, dialect) ?? parseLeniently(text, line, dialect, false);
      held = held.slice(length);
      line = (records.at(-1)?.endLine ?? line - 1) + 1;
      if (held.length > LONGEST_RECORD) {
        throw new ReaderError(
          "limit_exceeded",
          `The row on line ${line} is longer than ${LONGEST_RECORD} characters. Check that the file is delimited text.`,
        );
      }
      // An unfinished record is parsed again only when it has doubled, which keeps a long one linear.
      retryAt = Math.min(held.length * 2, LONGEST_RECORD);
      yield records;
    }
  }
  if (held !== "")
    yield parseLeniently(held.endsWith("\n") ? held : `${held}\n`, line, dialect, true).records;
}
