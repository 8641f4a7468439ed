import { resolve } from "node:path";
import type { HandlerFlags } from "../configured-reader.js";
import type { EmbeddingFlags } from "../model-flags.js";
import { addressToRecord } from "./endpoints.js";

/** The flags that choose our own handlers and the models. */
export type SetupFlags = Omit<HandlerFlags, "handler" | "configuredHandlers"> & EmbeddingFlags;

/** Never `--handler`, nor a converter: whoever can write to a database must not get to run programs. */
const RECORDED = /^(ocr|embedding|pdfEngine$|libreoffice$)/;

/** What the CLI stores with a collection, to make the same reader and embedder again. */
export function setupOf(flags: SetupFlags): { flags: SetupFlags } {
  return {
    flags: recordedAmong({
      ...flags,
      ocrCache: flags.ocrCache && resolve(flags.ocrCache),
      ocrUrl: addressToRecord("ocr", flags),
      embeddingUrl: addressToRecord("embedding", flags),
    }),
  };
}

/** The flags in a stored setup, or nothing if the CLI did not write it. */
export function flagsInSetup(setup: Record<string, unknown> | undefined): SetupFlags | undefined {
  return typeof setup?.flags === "object" && setup.flags !== null ? recordedAmong(setup.flags) : undefined;
}

/** `--no-ocr` switches the `--ocr-` flags off with it. */
function recordedAmong(flags: SetupFlags): SetupFlags {
  const applies = (name: string) => RECORDED.test(name) && (flags.ocr || !name.startsWith("ocr"));
  return Object.fromEntries(Object.entries(flags).filter(([name, value]) => applies(name) && value));
}
