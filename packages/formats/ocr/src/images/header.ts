import { ReaderError } from "@citable/core";

/** Pixels to the inch along the stored rows and columns. Without `isAbsolute`, only their ratio is known. */
export interface Resolution {
  x: number;
  y: number;
  isAbsolute: boolean;
}

/** What a file says of one picture, which is read without decoding it. */
export interface Header {
  format: "PNG" | "JPEG" | "TIFF";
  width: number;
  height: number;
  resolution: Resolution | undefined;
  /** Whether a damaged row leaves the others whole, as in a Group 3 fax. */
  hasSeparateRows?: boolean;
}

export const CM_PER_INCH = 2.54;

/** Admits A3 at 600 dpi and a 108-megapixel photograph. Decoding takes up to five bytes for each. */
const MOST_PIXELS = 120_000_000;
/** JPEG's own limit. Decoders hold many rows at once, so one vast row is as costly as a vast picture. */
const LONGEST_SIDE = 65_535;

/** Throws `limit_exceeded` for a picture that is too large to decode. */
export function checkSize(width: number, height: number): void {
  if (width * height <= MOST_PIXELS && Math.max(width, height) <= LONGEST_SIDE) return;
  throw new ReaderError(
    "limit_exceeded",
    `The image claims ${width} x ${height} pixels, and the limit is ${MOST_PIXELS / 1e6} million, with ${LONGEST_SIDE} to a side. Save it at a lower resolution.`,
  );
}

/** The error for an image that cannot be decoded. */
export function damaged(format: Header["format"], reason: string): ReaderError {
  return new ReaderError("corrupt", `The ${format} image is damaged or cut short: ${reason}.`);
}
