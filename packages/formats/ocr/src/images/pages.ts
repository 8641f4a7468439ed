import { type ReadContext, ReaderError, type Source, type Warning } from "@citable/core";
import { decode, type StoredPage } from "./decode.js";
import type { GreyImage } from "./grey-image.js";
import { jpegHeader } from "./jpeg-header.js";
import { loadSharp } from "./load-sharp.js";
import { pngHeader } from "./png-header.js";
import { tiffPages } from "./tiff-pages.js";

/** One page of an image file, or why it cannot be had. */
export type ImagePage = { page: number; pageCount: number } & ({ image: GreyImage } | { warning: Warning });

/**
 * The pages of a PNG, JPEG or TIFF file, each decoded when it is asked for. A bad page among several gives a warning,
 * and a file whose only page is bad throws.
 */
export async function* imagePages(source: Source, context: ReadContext): AsyncIterable<ImagePage> {
  const pages = pagesOf(await copyOf(source));
  const pageCount = pages.length;
  const sharp = await loadSharp();
  for (const [at, stored] of pages.entries()) {
    context.throwIfAborted();
    const page = at + 1;
    const outcome = await (async () => decode(sharp, stored()))().catch((error) => {
      if (pageCount === 1 || !(error instanceof ReaderError)) throw error;
      return error;
    });
    if (outcome instanceof ReaderError) {
      yield { page, pageCount, warning: warningOf(outcome, page) };
      continue;
    }
    if (outcome.flaw)
      context.warn(
        "damaged_part",
        `Page ${page} has a flaw in its image data, so parts may be misread: ${outcome.flaw}.`,
      );
    yield { page, pageCount, image: outcome.image };
  }
}

/** A copy, since a TIFF file's links are rewritten. */
async function copyOf(source: Source): Promise<Buffer> {
  const file = Buffer.alloc(source.size);
  let length = 0;
  for await (const piece of source.stream())
    length += Buffer.from(piece.buffer, piece.byteOffset, piece.length).copy(file, length);
  return file.subarray(0, length);
}

function pagesOf(file: Buffer): (() => StoredPage)[] {
  const start = file.toString("latin1", 0, 4);
  if (start === "\x89PNG") return [() => ({ header: pngHeader(file), bytes: file })];
  if (start.startsWith("\xff\xd8\xff")) return [() => ({ header: jpegHeader(file), bytes: file })];
  if (["II*\0", "MM\0*", "II+\0", "MM\0+"].includes(start)) return tiffPages(file);
  throw new ReaderError("corrupt", "The file is not a PNG, JPEG or TIFF image: it does not start as one.");
}

function warningOf({ code, message }: ReaderError, page: number): Warning {
  const ofPage =
    code === "corrupt" ? "damaged_part" : code === "unsupported_format" ? "unsupported_content" : code;
  return { code: ofPage, message: `Page ${page} was not read. ${message}` };
}
