import { createRequire } from "node:module";
import { dirname } from "node:path";
import { ReaderError } from "@citable/core";
import type * as Pdfjs from "pdfjs-dist/legacy/build/pdf.mjs";

/** The pdfjs-dist module. */
export type Library = typeof Pdfjs;

/** Loads the optional peer, and finds the folder that holds its character maps and fonts. */
export async function loadLibrary(): Promise<{ library: Library; folder: string }> {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve("pdfjs-dist/package.json"));
    return { library: await import("pdfjs-dist/legacy/build/pdf.mjs"), folder };
  } catch (cause) {
    throw new ReaderError(
      "invalid_option",
      'The "pdfjs" engine needs pdfjs-dist, with its optional dependencies. Run: npm install pdfjs-dist@5.6.205',
      { cause },
    );
  }
}
