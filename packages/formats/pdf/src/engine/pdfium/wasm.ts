import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { ReaderError } from "@citable/core";

const PACKAGED = "@embedpdf/pdfium/pdfium.wasm";

/** PDFium's binary. A copy beside a bundle comes first, since it matches the JavaScript in that bundle. */
export async function readWasm(): Promise<Buffer<ArrayBuffer>> {
  try {
    const beside = join(dirname(fileURLToPath(import.meta.url)), "pdfium.wasm");
    return await readFile(existsSync(beside) ? beside : createRequire(import.meta.url).resolve(PACKAGED));
  } catch (cause) {
    throw new ReaderError(
      "handler_missing",
      `The PDF engine's pdfium.wasm was not found. A bundled program needs ${PACKAGED} copied beside it, and import.meta.url defined.`,
      { cause },
    );
  }
}
