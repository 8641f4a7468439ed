import { isObject } from "./input/fields.js";
import { wrongOption } from "./wrong-option.js";

const DEFAULTS = {
  metadata_completeness: { warn_share: 0.05, fail_share: 0.2 },
  chunk_length: { min_chars: 80, max_chars: 1500, warn_share: 0, fail_empty_share: 0.1 },
  ocr_noise: {
    replacement_chars: 3,
    junk_run_chars: 6,
    unprintable_share: 0.05,
    warn_share: 0,
    fail_share: 0.2,
  },
  duplicate_chunks: { jaccard: 0.85, ngram: 5, warn_pairs: 5, fail_pairs: 30 },
  source_distribution: { warn_share: 0.8 },
  chunk_overlap: { jaccard: 0.4, ngram: 4, warn_pairs: 3, fail_jaccard: 0.7, fail_pairs: 15 },
  encoding_health: { warn_share: 0.05, fail_share: 0.2, fail_nul_chunks: 1 },
  split_quality: { warn_share: 0.1, fail_share: 0.3 },
};

/** Every threshold, by check. Shares and Jaccard values run from 0 to 1. */
export type Thresholds = typeof DEFAULTS;

/** The thresholds to change. */
export type ThresholdOverrides = { [Check in keyof Thresholds]?: Partial<Thresholds[Check]> };

/** Longer n-grams find only exact copies, and cost time for each unit. */
const LONGEST_NGRAM = 32;

/** The defaults with the overrides laid over them. A wrong name or value throws. */
export function resolveThresholds(overrides: unknown = {}): Thresholds {
  if (!isObject(overrides)) throw wrongOption("Thresholds must be an object with one object for each check.");
  const resolved = structuredClone(DEFAULTS);
  const byCheck = new Map<string, Record<string, number>>(Object.entries(resolved));
  for (const [check, given] of Object.entries(overrides)) {
    const values = byCheck.get(check);
    if (!values)
      throw wrongOption(`"${check}" is not a check with thresholds. Use ${[...byCheck.keys()].join(", ")}.`);
    if (given === undefined) continue;
    const names = Object.keys(values).join(", ");
    if (!isObject(given))
      throw wrongOption(`The thresholds of ${check} must be an object with any of ${names}.`);
    for (const [name, value] of Object.entries(given)) {
      if (!Object.hasOwn(values, name))
        throw wrongOption(`${check} has no threshold "${name}". It has ${names}.`);
      if (value !== undefined) values[name] = checked(check, name, value);
    }
  }
  return resolved;
}

function checked(check: string, name: string, value: unknown): number {
  const [wanted, accepts] = ruleOf(name);
  if (typeof value === "number" && accepts(value)) return value;
  throw wrongOption(`The threshold ${check}.${name} must be ${wanted}, not ${JSON.stringify(value)}.`);
}

function ruleOf(name: string): [wanted: string, accepts: (value: number) => boolean] {
  if (name.endsWith("share")) return ["a share from 0 to 1", (value) => value >= 0 && value <= 1];
  if (name.endsWith("jaccard")) return ["over 0 and at most 1", (value) => value > 0 && value <= 1];
  if (name === "ngram")
    return [
      `a whole number from 1 to ${LONGEST_NGRAM}`,
      (value) => Number.isInteger(value) && value >= 1 && value <= LONGEST_NGRAM,
    ];
  const least = name === "min_chars" ? 0 : 1;
  return [`a whole number of at least ${least}`, (value) => Number.isSafeInteger(value) && value >= least];
}
