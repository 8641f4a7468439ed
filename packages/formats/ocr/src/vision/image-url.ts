import { loadSharp } from "../images/load-sharp.js";
import type { OcrImage } from "../provider.js";

/** Holds A4 at 300 dpi. Endpoints refuse much larger images, or scale them down themselves. */
const LONGEST_SIDE = 3600;
/** 5 MB as base64, which keeps within the stricter endpoints' limits. OpenAI takes 20 MB. */
const MOST_BYTES = 3_750_000;
/** Leaves no artefacts that blur small print. */
const JPEG_QUALITY = 85;
/** Each step about halves the bytes. */
const SHRINK = 0.7;

/** The image as a data URL: the exact PNG if endpoints will take it, or else a JPEG that they will. */
export async function imageUrlOf(image: OcrImage): Promise<string> {
  const { pixels, width, height } = image;
  const longest = Math.max(width, height);
  const png = longest <= LONGEST_SIDE ? await image.png() : undefined;
  if (png && png.length <= MOST_BYTES) return dataUrl("png", png);
  const sharp = await loadSharp();
  for (let side = Math.min(longest, LONGEST_SIDE); ; side = Math.round(side * SHRINK)) {
    const jpeg = await sharp(pixels, { raw: { width, height, channels: 1 } })
      .resize(side, side, { fit: "inside" })
      .toColourspace("b-w")
      .jpeg({ quality: JPEG_QUALITY })
      .toBuffer();
    if (jpeg.length <= MOST_BYTES) return dataUrl("jpeg", jpeg);
  }
}

function dataUrl(type: string, bytes: Uint8Array): string {
  return `data:image/${type};base64,${Buffer.from(bytes).toString("base64")}`;
}
