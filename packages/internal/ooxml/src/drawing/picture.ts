import { posix } from "node:path";
import type { ImageBlock } from "@citable/core";
import type { OfficePackage } from "../package/office-package.js";
import type { Relationship } from "../package/relationships.js";
import type { XmlElement } from "../xml/element.js";

const MEDIA_TYPES = new Map(
  Object.entries({
    ".png": "image/png",
    ".jpg": "image/jpeg",
    ".jpeg": "image/jpeg",
    ".gif": "image/gif",
    ".bmp": "image/bmp",
    ".tif": "image/tiff",
    ".tiff": "image/tiff",
    ".svg": "image/svg+xml",
    ".webp": "image/webp",
    ".emf": "image/emf",
    ".wmf": "image/wmf",
  }),
);

const ADDRESS = /^(?:[a-z]:\\|\\\\|(?:https?|file|cid):\S+$)/i;
const FILE_NAME = /\.(?:png|jpe?g|gif|bmp|tiff?|[we]mf|svg|webp|eps|pdf)$/i;

/** A picture, stored in the file or linked from it. */
export async function readPicture(
  file: OfficePackage,
  link: Relationship | undefined,
  alt: string,
): Promise<ImageBlock> {
  if (!link) return { type: "image", alt };
  if (link.external) return { type: "image", alt, src: link.target };
  const mediaType = MEDIA_TYPES.get(posix.extname(link.target).toLowerCase());
  if (!file.context.options.includeImageBytes) return { type: "image", alt, mediaType };
  return {
    type: "image",
    alt,
    mediaType,
    bytes: await file.orWarn("a picture", () => file.bytes(link.target)),
  };
}

/** The title and description in a `cNvPr` or `docPr`, unless Office filled them with the picture's file name. */
export function altText(properties: XmlElement | undefined): string {
  const { title = "", descr = "" } = properties?.attributes ?? {};
  const written = [title, descr].map((text) => text.replace(/\s+/g, " ").trim());
  const describes = (text: string) => /\p{L}/u.test(text) && !ADDRESS.test(text) && !FILE_NAME.test(text);
  return [...new Set(written.filter(describes))].join(": ");
}
