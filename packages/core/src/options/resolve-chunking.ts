import { inspect } from "node:util";
import type { Embedder } from "../embedder.js";
import { ReaderError } from "../errors.js";
import { checkValue } from "./check.js";
import type { ChunkingSettings, ResolvedChunking, WindowUnit } from "./chunking.js";
import { DEFAULTS, type ReadOptions } from "./options.js";
import { between, matching, type Rule, rule, wholeFrom } from "./rules.js";

/** With no limit given, a page is cut only here, far past any printed one, so that memory stays bounded. */
const LONGEST_PAGE = 100_000;
/** Rough rates for English, used only to derive one default size from another. */
const CHARS_PER = { characters: 1, tokens: 4, words: 8 };
const SEPARATORS = ["\n\n", "\n", ". ", "。", " "];
const PERCENTILE = 90;
const MIN_CHARS = 200;

const finiteFrom = (least: number) => wholeFrom(least, Number.MAX_VALUE);
const UNIT = matching('"characters", "words" or "tokens"', /^(characters|words|tokens)$/);
const EMBEDDER = rule(
  "an Embedder, with a model and an embed function",
  (value) =>
    typeof (value as Embedder | null)?.embed === "function" && typeof (value as Embedder).model === "string",
);

const SETTINGS: Record<ChunkingSettings["strategy"], Record<string, Rule>> = {
  structure: {},
  page: {},
  fixed: { unit: UNIT, size: finiteFrom(1), overlap: finiteFrom(0) },
  sliding: { unit: UNIT, window: finiteFrom(1), stride: finiteFrom(1) },
  recursive: {
    separators: rule(
      "an array of one or more strings",
      (value) => Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string"),
    ),
    overlap: finiteFrom(0),
  },
  semantic: {
    embedder: EMBEDDER,
    percentile: between(0, 100),
    minChars: finiteFrom(0),
  },
};

/** Lets through what `resolveChunking` can say more about. */
export const CHUNKING = rule(
  "a strategy's name, or an object with a strategy",
  (value) =>
    typeof value === "string" || (typeof value === "object" && value !== null && "strategy" in value),
);

/** The strategy, and the limits that hold under it. */
interface Resolved {
  chunking: ResolvedChunking;
  maxChars: number;
  maxTokens?: number;
}

/** Checks the strategy's settings, against each other and against the limits, and fills in the defaults. */
export function resolveChunking(given: ReadOptions): Resolved {
  const settings = checked(given.chunking ?? "structure");
  const { maxTokens } = given;
  const maxChars = given.maxChars ?? (maxTokens === undefined ? DEFAULTS.maxChars : Infinity);
  switch (settings.strategy) {
    case "structure":
      return { maxChars, chunking: { strategy: "structure" } };
    case "page":
      return { maxChars, chunking: { strategy: "page", maxPageChars: given.maxChars ?? LONGEST_PAGE } };
    case "fixed": {
      const { unit, size, limits } = windowOf(given, settings.unit, "size", settings.size);
      const { overlap = 0 } = settings;
      if (overlap >= size) throw wrong("overlap", `less than the size (${size} ${unit})`, overlap);
      return { ...limits, chunking: { strategy: "fixed", unit, size, overlap } };
    }
    case "sliding": {
      const { unit, size, limits } = windowOf(given, settings.unit, "window", settings.window);
      const { stride = Math.ceil(size / 2) } = settings;
      if (stride > size)
        throw wrong("stride", `at most the window (${size} ${unit}), or text is lost`, stride);
      return { ...limits, chunking: { strategy: "fixed", unit, size, overlap: size - stride } };
    }
    case "recursive": {
      const { separators = SEPARATORS, overlap = 0 } = settings;
      const [name, limit] = maxTokens === undefined ? ["maxChars", maxChars] : ["maxTokens", maxTokens];
      if (overlap >= limit) throw wrong("overlap", `less than ${name} (${limit})`, overlap);
      return { maxChars, chunking: { strategy: "recursive", separators: [...separators], overlap } };
    }
    case "semantic": {
      const room = Math.min(maxChars, (maxTokens ?? Infinity) * CHARS_PER.tokens);
      const {
        embedder,
        percentile = PERCENTILE,
        minChars = Math.min(MIN_CHARS, Math.floor(room / 4)),
      } = settings;
      checkValue("chunking.embedder", embedder, EMBEDDER);
      if (minChars > maxChars) throw wrong("minChars", `at most maxChars (${maxChars})`, minChars);
      return { maxChars, chunking: { strategy: "semantic", embedder, percentile, minChars } };
    }
  }
}

function checked(chunking: string | { strategy: string }): ChunkingSettings {
  const { strategy, ...settings } = typeof chunking === "string" ? { strategy: chunking } : chunking;
  const rules = Object.entries(SETTINGS).find(([name]) => name === strategy)?.[1];
  if (!rules) {
    const known = Object.keys(SETTINGS).join(", ");
    throw new ReaderError(
      "invalid_option",
      `The option chunking must name one of ${known}, not ${inspect(strategy)}.`,
    );
  }
  for (const [name, value] of Object.entries(settings)) {
    if (value === undefined) continue;
    const found = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (!found) {
      const known = Object.keys(rules).map((own) => `chunking.${own}`);
      throw new ReaderError(
        "invalid_option",
        `The option chunking.${name} is not a setting of ${strategy}, which has ${known.join(", ") || "none"}.`,
      );
    }
    checkValue(`chunking.${name}`, value, found);
  }
  return { strategy, ...settings } as ChunkingSettings;
}

/** A window's size is the limit in its own unit. Only limits that the caller gave hold beside it. */
function windowOf(
  given: ReadOptions,
  chosen: WindowUnit | undefined,
  name: string,
  wanted: number | undefined,
) {
  const { maxChars = Infinity, maxTokens = Infinity } = given;
  const unit = chosen ?? (maxTokens === Infinity ? "characters" : "tokens");
  const own = { characters: maxChars, tokens: maxTokens, words: Infinity }[unit];
  const room = Math.min(maxChars, maxTokens * CHARS_PER.tokens);
  const derived = Math.ceil((room === Infinity ? DEFAULTS.maxChars : room) / CHARS_PER[unit]);
  const size = wanted ?? (own === Infinity ? derived : own);
  if (size > own) throw wrong(name, `at most ${unit === "tokens" ? "maxTokens" : "maxChars"} (${own})`, size);
  const limits = {
    maxChars: unit === "characters" ? size : maxChars,
    maxTokens: unit === "tokens" ? size : given.maxTokens,
  };
  return { unit, size, limits };
}

function wrong(name: string, expected: string, value: number): ReaderError {
  return new ReaderError("invalid_option", `The option chunking.${name} must be ${expected}, not ${value}.`);
}
