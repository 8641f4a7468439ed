import { type DocumentReader, loadHandlers, ReaderError } from "@citable/core";
import { type PdfOptions, pdf } from "@citable/pdf";
import { type Command, Option } from "commander";
import { createReader } from "../create-reader.js";
import { UsageError } from "./exit.js";
import { repeated } from "./flags.js";

/** The flags that choose handlers, as opposed to options of a read. */
export interface HandlerFlags {
  pdfEngine?: PdfOptions["engine"];
  handler?: string[];
}

export function addHandlerFlags(command: Command): void {
  const engine = new Option(
    "--pdf-engine <name>",
    "the library that parses PDFs; pdfjs needs pdfjs-dist (default: pdfium)",
  );
  const handler = new Option(
    "--handler <package or file>",
    "add handlers, which replace ours where they clash; may be repeated",
  );
  command.addOption(engine.choices(["pdfium", "pdfjs"]).helpGroup("Handlers:"));
  command.addOption(handler.argParser(repeated).helpGroup("Handlers:"));
}

export async function configuredReader({ pdfEngine, handler = [] }: HandlerFlags): Promise<DocumentReader> {
  try {
    const added = await Promise.all(handler.map((name) => loadHandlers(name)));
    return createReader({ handlers: [pdf({ engine: pdfEngine }), ...added.flat()] });
  } catch (error) {
    throw error instanceof ReaderError ? new UsageError(error.message, { cause: error }) : error;
  }
}
