import { basename } from "node:path";
import type { DocumentReader, ReadOptions, Warning } from "@citable/core";
import { gather } from "./gather.js";
import { htmlOf } from "./html.js";
import { limitOf } from "./limit.js";
import { picturesOf } from "./pictures.js";
import { rereadable, type ViewInput } from "./rereadable.js";

/** The options of the read, and two of the page's own. */
export interface ViewOptions extends ReadOptions {
  /** Called after each page of a PDF is drawn. */
  onPicture?: (done: number, total: number) => void;
  /** Rewrites the notices at the top of the page, for a program that has its own names for the options. */
  reword?: (message: string) => string;
}

/** A file's page, and what came of reading the file. */
export interface View {
  /** The page in pieces, since it may be over 100 MB. `writeFile` takes it as it is. */
  html: Iterable<string>;
  chunksRead: number;
  /** Fewer than were read, where the page has no room for all. */
  chunksShown: number;
  /** Each distinct warning of the chunks. */
  warnings: Warning[];
  /** Why reading stopped early. The page then holds the chunks so far. */
  failure?: Warning;
  /** Sentences on the chunks and pictures that the page leaves out. */
  omissions: string[];
}

/**
 * Reads a file, and renders one offline web page of its chunks, beside a PDF's pages. A file that fails still gives a
 * page. Throws `ReaderError` for a wrong option or input, and when the signal aborts.
 */
export async function renderView(
  reader: DocumentReader,
  input: ViewInput,
  { onPicture = () => {}, reword = (message) => message, ...options }: ViewOptions = {},
): Promise<View> {
  const file = await rereadable(input);
  const path = options.name ?? (typeof input === "string" ? input : undefined);
  // A named pipe is read as a stream, which has no name of its own.
  const named = typeof file.input === "string" ? options : { ...options, name: path };
  const reading = await gather(reader.read(file.input, named));
  const bytes = reading.pages.size > 0 ? await file.pdfBytes() : undefined;
  const pictures = bytes && (await picturesOf(bytes, reading, options, onPicture));
  const omissions = [...reading.omissions, ...(pictures?.omissions ?? [])];
  const contents = {
    name: basename(path ?? "input"),
    reading,
    limit: limitOf(options),
    pages: pictures?.pages ?? [],
    omissions,
    reword,
  };
  return {
    html: { [Symbol.iterator]: () => htmlOf(contents) },
    chunksRead: reading.count,
    chunksShown: reading.chunks.length,
    warnings: [...reading.warnings.values()],
    failure: reading.failure,
    omissions,
  };
}
