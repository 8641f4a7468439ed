import { resolve } from "node:path";
import type { HandlerFlags } from "../configured-reader.js";
import type { EmbeddingFlags } from "../model-flags.js";

/** The flags that choose our own handlers and the models. */
export type SetupFlags = Omit<HandlerFlags, "handler" | "configuredHandlers"> & EmbeddingFlags;

/** Never `--handler`, nor a converter: whoever can write to a database must not get to run programs. */
const RECORDED = /^(ocr|embedding|pdfEngine$|libreoffice$)/;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
/** Stands for the rest of an address, which may hold a token. */
const ELIDED = "/...";

/** What the CLI stores with a collection, to make the same reader and embedder again. */
export function setupOf(flags: SetupFlags): { flags: SetupFlags } {
  const { ocrCache, ocrUrl, embeddingUrl } = flags;
  return {
    flags: recordedAmong({
      ...flags,
      ocrCache: ocrCache && resolve(ocrCache),
      ocrUrl: ocrUrl && storedAddress(ocrUrl),
      embeddingUrl: embeddingUrl && storedAddress(embeddingUrl),
    }),
  };
}

/** The flags in a stored setup, or nothing if the CLI did not write it. */
export function flagsInSetup(setup: Record<string, unknown> | undefined): SetupFlags | undefined {
  return typeof setup?.flags === "object" && setup.flags !== null ? recordedAmong(setup.flags) : undefined;
}

/** Whether a stored address may be used unasked. A database is not trusted to send documents away, nor a key anywhere. */
export function isSafeToUse(address: string, key: string | undefined): boolean {
  return !key && isPlainLoopback(address) && !address.endsWith(ELIDED);
}

function recordedAmong(flags: object): SetupFlags {
  return Object.fromEntries(Object.entries(flags).filter(([name, value]) => RECORDED.test(name) && value));
}

function storedAddress(address: string): string {
  if (isPlainLoopback(address)) return address;
  return (URL.canParse(address) ? new URL(address).origin : "") + ELIDED;
}

function isPlainLoopback(address: string): boolean {
  if (!URL.canParse(address)) return false;
  const { hostname, username, password, search, hash } = new URL(address);
  return LOOPBACK.test(hostname) && username + password + search + hash === "";
}
