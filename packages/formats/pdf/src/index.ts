import { defineHandler, type Handler, ReaderError } from "@citable/core";
import { versionsOf, warnOfIgnored } from "@citable/core/internal";
import manifest from "../package.json" with { type: "json" };
import type { PdfEngine } from "./engine/open.js";
import type { RenderedPdfPage, RenderPdfOptions } from "./render/pages.js";

export type { RenderedPdfPage, RenderPdfOptions };

/** How the PDF handler is set up. */
export interface PdfOptions {
  /** The library that parses files. Default `pdfium`; `pdfjs` needs the optional peer pdfjs-dist. */
  engine?: PdfEngine;
}

declare global {
  interface CitableReadOptions {
    /** Read these PDF pages only, such as `1-3,7,10-`. */
    pdfPages?: string;
    /** Start a chunk at each PDF page. False lets chunks run across pages, so that a reflowed PDF keeps its hashes. Default true. */
    pdfChunkByPages: boolean;
    /** Opens encrypted PDFs. */
    password?: string;
  }
}

/** The handler for PDF files. */
export function pdf(options: PdfOptions = {}): Handler {
  const { engine = "pdfium" } = options;
  if (engine !== "pdfium" && engine !== "pdfjs") {
    throw new ReaderError(
      "invalid_option",
      `The PDF engine must be "pdfium" or "pdfjs", not "${String(engine)}".`,
    );
  }
  const versions = versionsOf(manifest);
  const handler: Handler = {
    id: "citable.pdf",
    kind: "pdf",
    displayName: "PDF",
    description: "PDF files, cited by page and box.",
    ...versions,
    // pdf.js counts under either engine, since it retries the files that PDFium refuses.
    dependencies: { ...versions.dependencies, "pdfjs-dist": manifest.peerDependencies["pdfjs-dist"] },
    options: { engine },
    extensions: [".pdf"],
    mediaTypes: ["application/pdf"],
    locationFields: ["page", "endPage", "pageLabel", "boxes"],
    readOptions: {
      pdfPages: {
        type: "string",
        expected: "pages such as 1-3,7,10-",
        pattern: /^(?: *(?:[1-9]\d*(?: *- *(?:[1-9]\d*)?)?|-[1-9]\d*) *(?:,(?!$)|$))+$/,
        outerFileOnly: true,
      },
      pdfChunkByPages: { type: "boolean", default: true },
      password: { type: "string", secret: true, changesChunks: false },
    },
    defaultMaxInputBytes: 2 ** 30,
    async *read(source, context) {
      const { readPdf } = await import("./read.js");
      yield* readPdf(source, context, engine);
    },
  };
  warnOfIgnored("pdf", options, ["engine"], handler.readOptions);
  return defineHandler(handler, { module: import.meta.url, export: pdf.name });
}

/** Draws a PDF's pages as PNG, each when it is asked for. Leaving the loop frees the file. Throws `ReaderError`. */
export async function* renderPdfPages(
  bytes: Uint8Array,
  options: RenderPdfOptions = {},
): AsyncIterable<RenderedPdfPage> {
  warnOfIgnored("renderPdfPages", options, ["dpi", "maxPixels", "colors", "pdfPages", "password"]);
  const { renderPages } = await import("./render/pages.js");
  yield* renderPages(bytes, options);
}

/**
 * The layout, for @citable/ocr alone. It may change in any release.
 * @internal
 */
export function internalLayout() {
  return import("./internal.js");
}
