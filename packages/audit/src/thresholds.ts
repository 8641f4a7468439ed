import { between, checkOptions, type Rule, rule, wholeFrom, wrongOption } from "@citable/core/internal";
import { isObject } from "./input/fields.js";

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
  const group = rule("an object of thresholds", isObject);
  checkOptions(
    overrides,
    rulesFor(resolved, () => group),
    { owner: "thresholds" },
  );
  for (const [check, values] of Object.entries(resolved)) {
    const set = checkOptions(overrides[check] ?? {}, rulesFor(values, ruleOf), {
      owner: `thresholds.${check}`,
    });
    Object.assign(values, Object.fromEntries(set));
  }
  return resolved;
}

function rulesFor(defaults: object, ruleFor: (name: string) => Rule): Record<string, Rule> {
  return Object.fromEntries(Object.keys(defaults).map((name) => [name, ruleFor(name)]));
}

function ruleOf(name: string): Rule {
  if (name.endsWith("share")) return { ...between(0, 1), expected: "a share from 0 to 1" };
  if (name.endsWith("jaccard")) return { ...between(Number.MIN_VALUE, 1), expected: "over 0 and at most 1" };
  if (name === "ngram") return wholeFrom(1, LONGEST_NGRAM);
  return wholeFrom(name === "min_chars" ? 0 : 1);
}
