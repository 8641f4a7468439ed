import { type DocumentReader, loadHandlers, ReaderError } from "@citable/core";
import { type PdfOptions, pdf } from "@citable/pdf";
import { type Command, Option } from "commander";
import { createReader } from "../create-reader.js";
import type { ConfiguredHandlers } from "./config/handlers.js";
import { UsageError } from "./exit.js";
import { repeated, wholeNumber } from "./flags.js";
import { libreOfficeHandlers, type OptionalFlags, ocrHandlers } from "./optional-handlers.js";

/** The flags that choose handlers, as opposed to options of a read. */
export interface HandlerFlags extends OptionalFlags {
  pdfEngine?: PdfOptions["engine"];
  handler?: string[];
  /** Set by `--config`. */
  configuredHandlers?: ConfiguredHandlers;
}

export function addHandlerFlags(command: Command): void {
  const options = [
    new Option("--ocr", "read scanned pages and images; doctor says what it needs"),
    new Option("--ocr-language <list>", "Tesseract's languages, such as eng,deu (default: eng)").argParser(
      (list, held: string[] = []) => [...held, ...list.split(/[,+]/)],
    ),
    new Option("--ocr-cache <folder>", "keep results here, so that no page is recognised twice"),
    new Option("--ocr-model <name>", "a vision model for pages that Tesseract reads poorly"),
    new Option("--ocr-url <url>", "its OpenAI-compatible endpoint; the key goes in CITABLE_OCR_KEY"),
    new Option("--ocr-timeout-ms <n>", "how long one request to it may take (default: 120000)").argParser(
      wholeNumber,
    ),
    new Option("--libreoffice", "read .doc, .xls, .ppt, .rtf and OpenDocument; doctor says what it needs"),
    new Option(
      "--pdf-engine <name>",
      "the library that parses PDFs; pdfjs needs pdfjs-dist (default: pdfium)",
    ).choices(["pdfium", "pdfjs"]),
    new Option(
      "--handler <package or file>",
      "add handlers, which replace ours where they clash; may be repeated",
    ).argParser(repeated),
    // These overrule a config file, or a collection's last settings.
    new Option("--no-ocr").hideHelp(),
    new Option("--no-libreoffice").hideHelp(),
  ];
  for (const option of options) command.addOption(option.helpGroup("Handlers:"));
}

export async function configuredReader(flags: HandlerFlags): Promise<DocumentReader> {
  const { pdfEngine: engine, handler = [], configuredHandlers } = flags;
  try {
    const inConfig =
      configuredHandlers &&
      (await (await import("./config/handlers.js")).handlersInConfig(configuredHandlers));
    const added = await Promise.all([
      ocrHandlers(flags, engine),
      libreOfficeHandlers(flags),
      inConfig ?? [],
      ...handler.map((name) => loadHandlers(name)),
    ]);
    return createReader({ handlers: [pdf({ engine }), ...added.flat()] });
  } catch (error) {
    throw error instanceof ReaderError ? new UsageError(error.message, { cause: error }) : error;
  }
}
