import { defineHandler, type Handler } from "@citable/core";
import { dependenciesThrough, versionsOf } from "@citable/core/internal";
import { pdf } from "@citable/pdf";
import openai from "../../../internal/openai/package.json" with { type: "json" };
import manifest from "../package.json" with { type: "json" };
import { type OcrOptions, type Settings, settingsOf } from "./options.js";

export type { OcrBox, OcrImage, OcrLine, OcrProvider, OcrResult, OcrWord } from "./provider.js";
export { type TesseractOptions, tesseract } from "./tesseract/provider.js";
export { type VisionOcrOptions, visionOcr } from "./vision/provider.js";
export type { OcrOptions };

/** The handlers for scans: one that takes the place of the PDF handler, and one for images. */
export function ocr(options: OcrOptions = {}): Handler[] {
  const settings = settingsOf(options);
  return [pdfHandler(options, settings), imageHandler(options, settings)];
}

/** The handler for PDF files that recognises the pages with no text to read. */
export function ocrPdf(options: OcrOptions = {}): Handler {
  return pdfHandler(options, settingsOf(options));
}

/** The handler for PNG, JPEG and TIFF files. */
export function ocrImage(options: OcrOptions = {}): Handler {
  return imageHandler(options, settingsOf(options));
}

function pdfHandler(options: OcrOptions, settings: Settings): Handler {
  const plain = pdf({ engine: options.engine });
  return defined(ocrPdf.name, options, settings, {
    ...plain,
    id: "citable.ocr.pdf",
    displayName: "PDF with OCR",
    description: "PDF files, cited by page and box. Scanned pages are read by OCR.",
    options: { ...settings.recorded, ...plain.options },
    locationFields: [...(plain.locationFields ?? []), "confidence"],
    async *read(source, context) {
      const { readScannedPdf } = await import("./read.js");
      yield* readScannedPdf(source, context, settings, options.engine);
    },
  });
}

function imageHandler(options: OcrOptions, settings: Settings): Handler {
  return defined(ocrImage.name, options, settings, {
    id: "citable.ocr.image",
    kind: "image",
    displayName: "Image",
    description: "PNG, JPEG and TIFF files, read by OCR and cited by page and box.",
    options: settings.recorded,
    extensions: [".png", ".jpg", ".jpeg", ".tif", ".tiff"],
    mediaTypes: ["image/png", "image/jpeg", "image/tiff"],
    locationFields: ["page", "endPage", "pageLabel", "boxes", "confidence"],
    readOptions: {},
    defaultMaxInputBytes: 2 ** 30,
    async *read(source, context) {
      const { readImage } = await import("./read.js");
      yield* readImage(source, context, settings);
    },
  });
}

/** A caller's own providers cannot be sent to a thread, so a handler that has them has no origin. */
function defined(
  name: string,
  { providers, cache }: OcrOptions,
  settings: Settings,
  handler: Handler,
): Handler {
  const deterministicOutput = settings.providers.every((provider) => provider.deterministic);
  const origin = { module: import.meta.url, export: name, options: { ...handler.options, cache } };
  const versions = versionsOf(manifest, openai);
  // Images too are laid out by the PDF package.
  const dependencies = { ...versions.dependencies, ...dependenciesThrough(pdf()) };
  return defineHandler(
    { ...handler, ...versions, dependencies, deterministicOutput },
    providers ? undefined : origin,
  );
}
