import { between, checkOptions, isText, type Rule, rule, secret, UNCHECKED } from "@citable/core/internal";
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

const isProvider = (provider: OcrProvider | undefined) =>
  typeof provider?.id === "string" &&
  typeof provider.version === "string" &&
  typeof provider.deterministic === "boolean" &&
  typeof provider.recognize === "function";

const RULES: Record<keyof OcrOptions, Rule> = {
  languages: UNCHECKED,
  // A provider of the caller's own may hold a key.
  providers: secret(
    rule(
      "a list of one or more, each with id, version, deterministic and recognize (a manifest only names them: pass their handlers to the host too)",
      (value) => Array.isArray(value) && value.length > 0 && value.every(isProvider),
    ),
  ),
  cache: rule("a folder's path", isText),
  dpi: between(100, 600),
  minConfidence: between(0, 1),
  engine: UNCHECKED,
};

/** Checks the options, or throws `invalid_option`. */
export function settingsOf(options: OcrOptions): Settings {
  checkOptions(options, RULES, { owner: "OCR" });
  const { providers, cache, dpi = 300, minConfidence = 0.7 } = options;
  const languages = checkLanguages(options.languages);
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
