import { type Block, type ReadContext, ReaderError, readText, type Source } from "@citable/core";
import type { Dialect } from "./dialect.js";
import { guessDialect } from "./guess/delimiter.js";
import { readWith } from "./guess/quoting.js";
import { type SampledText, sampleText } from "./guess/sample.js";
import { streamRecords } from "./records/stream.js";
import { TableWriter } from "./table-writer.js";

/** Reads delimited text as tables, with whatever stands around them as text. */
export async function* readCsv(source: Source, context: ReadContext): AsyncIterable<Block> {
  const text = readText(source, context)[Symbol.asyncIterator]();
  try {
    const sampled = await sampleText(text, context.options.csvSkipRows ?? 0);
    const dialect = chooseDialect(sampled, source.path, context);
    const writer = new TableWriter(dialect, context);
    const firstLine = sampled.declared === undefined ? 1 : 2;
    for await (const records of streamRecords(sampled.pieces, firstLine, dialect))
      yield* writer.write(records);
    yield* writer.end();
  } finally {
    await text.return?.();
  }
}

function chooseDialect({ sample, declared }: SampledText, path: string, context: ReadContext): Dialect {
  const { options } = context;
  const { csvDelimiter, csvQuote } = options;
  if (csvQuote && csvDelimiter?.includes(csvQuote)) {
    throw new ReaderError("invalid_option", "csvDelimiter must not contain the character given as csvQuote.");
  }
  // A shell makes a real tab hard to type.
  const known = csvDelimiter === "\\t" ? "\t" : (csvDelimiter ?? declared);
  if (known !== undefined) return readWith(known, sample, options).dialect;

  const hint = /\.(?:tsv|tab)$/i.test(path) ? "\t" : /\.psv$/i.test(path) ? "|" : undefined;
  const { dialect, rival } = guessDialect(sample, hint, options);
  if (rival !== undefined) {
    const advice = rival === "" ? " For one column, give a character that the file lacks." : "";
    context.warn(
      "ambiguous_format",
      `The file was read as ${describe(dialect.delimiter)}, but could be ${describe(rival)}. Set csvDelimiter to choose.${advice}`,
    );
  }
  return dialect;
}

function describe(delimiter: string): string {
  return delimiter === "" ? "one column" : `columns separated by ${JSON.stringify(delimiter)}`;
}
