import { ReaderError } from "@citable/core";
import { messageOf } from "@citable/core/internal";
import type Sharp from "sharp";
import { type GreyImage, greyOf, stretched } from "./grey-image.js";
import { checkSize, damaged, type Header } from "./header.js";

/** A file that holds one picture. */
export interface StoredPage {
  header: Header;
  bytes: Buffer;
}

/** Cameras and editors write 72 when they know nothing, and the decoder gives it when the file says nothing. */
const PLACEHOLDER_DPI = 72;
/** No scanner of paper goes further. */
const HIGHEST_DPI = 4800;
/** A fax's sides differ by 2, or by 4 at most. Beyond that the figures are wrong, and near 1 it does not matter. */
const STRETCH = { least: 1.02, most: 4.5 };
/** EXIF's orientations from this one on exchange rows and columns. */
const FIRST_TRANSPOSED = 5;
/** What some phones and scanners write into JPEG files that every viewer shows. */
const JPEG_QUIRK = /extraneous bytes before marker|Invalid SOS parameters|unknown JFIF revision/i;

/** The picture as it is meant to be seen. `flaw` is the damage that it was read in spite of. */
export async function decode(
  sharp: typeof Sharp,
  page: StoredPage,
): Promise<{ image: GreyImage; flaw?: string }> {
  const { format, width, height, hasSeparateRows } = page.header;
  checkSize(width, height);
  try {
    return { image: await greyImageOf(sharp, page, "warning") };
  } catch (error) {
    if (error instanceof ReaderError) throw error;
    const flaw = reasonOf(error);
    if (!hasSeparateRows && !JPEG_QUIRK.test(flaw)) throw damaged(format, flaw);
    const image = await greyImageOf(sharp, page, hasSeparateRows ? "none" : "error").catch((again) => {
      throw again instanceof ReaderError ? again : damaged(format, reasonOf(again));
    });
    return { image, flaw };
  }
}

async function greyImageOf(
  sharp: typeof Sharp,
  { header, bytes }: StoredPage,
  failOn: "warning" | "error" | "none",
): Promise<GreyImage> {
  // Colour profiles go through floating point, which differs between processors, and do nothing for legibility.
  const picture = sharp(bytes, { failOn, ignoreIcc: true, autoOrient: true });
  const { width, height, channels, orientation = 1, density } = await picture.metadata();
  const { across, down, dpi } = scaleOf(header, density);
  const size = [Math.round(width * across), Math.round(height * down)] as const;
  checkSize(...size);
  const { data, info } = await picture
    .toColourspace(channels === 1 ? "b-w" : "srgb")
    .raw()
    .toBuffer({ resolveWithObject: true });
  const raster = { pixels: greyOf(data, info.channels), width: info.width, height: info.height };
  return {
    ...(orientation < FIRST_TRANSPOSED ? stretched(raster, ...size) : stretched(raster, size[1], size[0])),
    dpi,
  };
}

/** By how much to stretch each side for square pixels, and the resolution after that. */
function scaleOf({ format, resolution }: Header, density: number | undefined) {
  // A JPEG file may declare its resolution in EXIF alone, which the decoder reads.
  const fallback = format === "JPEG" ? believed(density) : undefined;
  if (!resolution) return { across: 1, down: 1, dpi: fallback };
  const { x, y, isAbsolute } = resolution;
  const finer = Math.max(x, y);
  const ratio = finer / Math.min(x, y);
  if (!(ratio <= STRETCH.most)) return { across: 1, down: 1, dpi: undefined };
  const dpi = (isAbsolute ? believed(finer) : undefined) ?? fallback;
  return ratio < STRETCH.least ? { across: 1, down: 1, dpi } : { across: finer / x, down: finer / y, dpi };
}

function believed(declared = 0): number | undefined {
  const dpi = Math.round(declared);
  return dpi > PLACEHOLDER_DPI && dpi <= HIGHEST_DPI ? dpi : undefined;
}

/** The decoder's first complaint, without the names of its functions. */
function reasonOf(error: unknown): string {
  const [line = ""] = messageOf(error).trim().split("\n");
  return line
    .replace(/.*Warning treated as error.*/, "its compressed pixels do not decode cleanly")
    .replace(/^Input buffer (has|contains) /, "")
    .replace(/\b(vips\w+|\w+load_buffer|\w+2vips): /gi, "")
    .replace(/[.: ]+$/, "");
}
