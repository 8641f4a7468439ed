import { type ReadContext, ReaderError, type Source } from "@citable/core";
import type { Engine, EngineDocument } from "./engine.js";

/** The name of a library that parses PDF files. */
export type PdfEngine = "pdfium" | "pdfjs";

const ENGINES: Readonly<Record<PdfEngine, () => Promise<Engine>>> = {
  pdfium: async () => (await import("./pdfium/document.js")).pdfium,
  pdfjs: async () => (await import("./pdfjs/document.js")).pdfjs,
};

/** Opens a file that has pages. pdf.js, if it is installed, gets a second try at one that PDFium finds corrupt. */
export async function openDocument(
  source: Source,
  context: ReadContext,
  engine: PdfEngine,
): Promise<EngineDocument> {
  const { password } = context.options;
  try {
    return await openWith(engine, source, password);
  } catch (error) {
    if (engine !== "pdfium" || !(error instanceof ReaderError) || error.code !== "corrupt") throw error;
    const document = await openWith("pdfjs", source, password).catch(() => Promise.reject(error));
    context.warn(
      "damaged_part",
      "The PDF is damaged: PDFium refused it, and pdf.js read it instead. Parts may be missing.",
    );
    return document;
  }
}

async function openWith(
  engine: PdfEngine,
  source: Source,
  password: string | undefined,
): Promise<EngineDocument> {
  const document = await (await ENGINES[engine]()).open(source, password);
  if (document.pageCount > 0) return document;
  await document.close();
  throw new ReaderError("corrupt", "The PDF has no pages.");
}
