import type { Handler } from "@citable/core";
import manifest from "../package.json" with { type: "json" };

/** The handler for PDF files. */
export function pdf(): Handler {
  return {
    id: "citable.pdf",
    kind: "pdf",
    displayName: "PDF",
    description: "PDF files, cited by page and box.",
    package: manifest.name,
    version: manifest.version,
    extensions: [".pdf"],
    mediaTypes: ["application/pdf"],
    locationFields: ["page", "endPage", "pageLabel", "boxes"],
    defaultMaxInputBytes: 2 ** 30,
    async *read(source, context) {
      const { readPdf } = await import("./read.js");
      yield* readPdf(source, context);
    },
  };
}
