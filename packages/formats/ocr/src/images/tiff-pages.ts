import { ReaderError } from "@citable/core";
import type { StoredPage } from "./decode.js";
import { CM_PER_INCH, checkSize, damaged, type Header, type Resolution } from "./header.js";
import { type Directory, directoriesOf } from "./tiff-file.js";

const TAG = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  stripOffsets: 273,
  stripBytes: 279,
  xResolution: 282,
  yResolution: 283,
  resolutionUnit: 296,
  tileOffsets: 324,
  tileBytes: 325,
};
/** The bits of NewSubfileType that mark a thumbnail or a transparency mask. */
const NOT_A_PAGE = 0b101;
/** Depths that the format allows and the decoder lacks. */
const ODD_DEPTHS = [3, 5, 6, 7, 9, 10, 11, 12, 13, 14, 15];
const GROUP_3 = 3;
const UNIT = { none: 1, centimetre: 3 };
/** Compressions that scanners have used and the decoder lacks. */
const UNSUPPORTED: Readonly<Record<number, string>> = {
  6: "old-style JPEG",
  9: "JBIG",
  10: "JBIG",
  34661: "JBIG",
  34712: "JPEG 2000",
  34715: "JBIG2",
};

/** A function for each page, which gives it or throws. They write to `file`, so use one page at a time. */
export function tiffPages(file: Buffer): (() => StoredPage)[] {
  const { directories, isBroken } = directoriesOf(file);
  if (directories.length === 0) throw damaged("TIFF", "its list of pages is missing");
  const proper = directories.filter(isPage);
  const pages = (proper.length > 0 ? proper : directories).map(
    (directory) => (): StoredPage => ({
      header: headerOf(directory, file.length),
      bytes: directory.isolate(),
    }),
  );
  if (isBroken)
    pages.push(() => {
      throw damaged("TIFF", "its list of pages breaks off here, so any later pages are lost too");
    });
  return pages;
}

function isPage(directory: Directory): boolean {
  try {
    return ((directory.values(TAG.subfileType, 1)[0] ?? 0) & NOT_A_PAGE) === 0;
  } catch {
    // Its damage is reported when it is decoded.
    return true;
  }
}

function headerOf(directory: Directory, fileBytes: number): Header {
  const first = (tag: number) => directory.values(tag, 1)[0];
  const [width, height, compression = 1] = [TAG.width, TAG.height, TAG.compression].map(first);
  if (!width || !height) throw damaged("TIFF", "the page has no width or height");
  checkSize(width, height);
  if (UNSUPPORTED[compression])
    throw new ReaderError(
      "unsupported_format",
      `The TIFF image is compressed with ${UNSUPPORTED[compression]}, which cannot be read. Save it with LZW or Group 4, or as a PNG.`,
    );
  const depth = first(TAG.bitsPerSample) ?? 1;
  if (ODD_DEPTHS.includes(depth))
    throw new ReaderError(
      "unsupported_format",
      `The TIFF image has ${depth} bits to a sample, which cannot be read. Save it with 8 or 16.`,
    );
  const isTiled = first(TAG.tileOffsets) !== undefined;
  const offsets = directory.values(isTiled ? TAG.tileOffsets : TAG.stripOffsets);
  const lengths = directory.values(isTiled ? TAG.tileBytes : TAG.stripBytes);
  if (offsets.some((offset, at) => offset + (lengths[at] ?? 0) > fileBytes))
    throw damaged("TIFF", "the page's pixels run past the end of the file");
  return {
    format: "TIFF",
    width,
    height,
    resolution: resolutionOf(first),
    hasSeparateRows: compression === GROUP_3,
  };
}

function resolutionOf(first: (tag: number) => number | undefined): Resolution | undefined {
  const [x, y = x, unit] = [TAG.xResolution, TAG.yResolution, TAG.resolutionUnit].map(first);
  if (!x || !y) return undefined;
  const scale = unit === UNIT.centimetre ? CM_PER_INCH : 1;
  return { x: x * scale, y: y * scale, isAbsolute: unit !== UNIT.none };
}
