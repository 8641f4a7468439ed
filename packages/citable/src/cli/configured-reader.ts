import type { DocumentReader } from "@citable/core";
import { type PdfOptions, pdf } from "@citable/pdf";
import { type Command, Option } from "commander";
import { createReader } from "../create-reader.js";

/** The flags that choose handlers, as opposed to options of a read. */
export interface HandlerFlags {
  pdfEngine?: PdfOptions["engine"];
}

export function addHandlerFlags(command: Command): void {
  const engine = new Option(
    "--pdf-engine <name>",
    "the library that parses PDFs; pdfjs needs pdfjs-dist (default: pdfium)",
  );
  command.addOption(engine.choices(["pdfium", "pdfjs"]).helpGroup("Handlers:"));
}

export async function configuredReader({ pdfEngine }: HandlerFlags): Promise<DocumentReader> {
  return createReader({ handlers: [pdf({ engine: pdfEngine })] });
}
