import { ReaderError } from "@citable/core";
import { cached } from "./cache.js";
import { checkLanguages } from "./languages.js";
import type { OcrProvider } from "./provider.js";
import { tesseract } from "./tesseract/provider.js";

/** How scans are read. */
export interface OcrOptions {
  /** The languages of the default provider, each installed as `@tesseract.js-data/<code>`. Default `["eng"]`. */
  languages?: readonly string[];
  /** Tried in order until one reads a page well. Default: Tesseract. */
  providers?: readonly OcrProvider[];
  /** A folder in which results are kept, by image and provider. Default: none. */
  cache?: string;
  /** The resolution at which pages are recognised, from 100 to 600. Default 300. */
  dpi?: number;
  /** A page less sure than this, from 0 to 1, is tried in other ways and then warned of. Default 0.7. */
  minConfidence?: number;
  /** The library that reads a PDF's own text. Default `pdfium`. */
  engine?: "pdfium" | "pdfjs";
}

/** The options, checked and with defaults filled in. */
export interface Settings {
  providers: readonly OcrProvider[];
  dpi: number;
  minConfidence: number;
  /** All that decides what is recognised, as JSON. */
  recorded: Record<string, unknown>;
}

const NAMES = ["languages", "providers", "cache", "dpi", "minConfidence", "engine"];

function check(isRight: boolean, message: string): void {
  if (!isRight) throw new ReaderError("invalid_option", message);
}

const isBetween = (value: unknown, least: number, most: number) =>
  typeof value === "number" && value >= least && value <= most;

const isProvider = (provider: OcrProvider | undefined) =>
  typeof provider?.id === "string" &&
  typeof provider.version === "string" &&
  typeof provider.deterministic === "boolean" &&
  typeof provider.recognize === "function";

/** Checks the options, or throws `invalid_option`. */
export function settingsOf(options: OcrOptions): Settings {
  for (const name of Object.keys(options))
    check(NAMES.includes(name), `There is no OCR option ${name}. There are ${NAMES.join(", ")}.`);
  const { providers, cache, dpi = 300, minConfidence = 0.7 } = options;
  const languages = checkLanguages(options.languages);
  check(isBetween(dpi, 100, 600), "The OCR option dpi must be a number from 100 to 600.");
  check(isBetween(minConfidence, 0, 1), "The OCR option minConfidence must be a number from 0 to 1.");
  check(
    cache === undefined || (typeof cache === "string" && cache !== ""),
    "The OCR option cache must be a folder's path.",
  );
  check(
    providers === undefined ||
      (Array.isArray(providers) && providers.length > 0 && providers.every(isProvider)),
    "The OCR option providers must list one or more, each with id, version, deterministic and recognize. A manifest only names them: pass their handlers to the host too.",
  );
  const chosen = providers ?? [tesseract({ languages })];
  const named = providers
    ? { providers: providers.map(({ id, version }) => ({ id, version })) }
    : { languages };
  return {
    providers: cache === undefined ? chosen : chosen.map((provider) => cached(provider, cache)),
    dpi,
    minConfidence,
    recorded: { ...named, dpi, minConfidence },
  };
}
