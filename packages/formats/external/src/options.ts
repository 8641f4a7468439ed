import { ReaderError } from "@citable/core";

/** What one conversion may cost. */
export interface Limits {
  /** How long the command may run. Default 120,000. */
  timeoutMs?: number;
  /** How much it may write. Default 1 GiB. */
  maxOutputBytes?: number;
}

/** What an option's value must be. */
export interface Rule {
  /** Completes "must be ...". */
  wanted: string;
  accepts(value: unknown): boolean;
  isRequired?: boolean;
}

const POSITIVE: Rule = {
  wanted: "a number above 0",
  accepts: (value) => typeof value === "number" && value > 0,
};

/** A string that is not empty. */
export const TEXT: Rule = { wanted: "text", accepts: (value) => typeof value === "string" && value !== "" };

/** The rules for `Limits`. */
export const LIMIT_RULES = { timeoutMs: POSITIVE, maxOutputBytes: POSITIVE };

/** Throws for the first option that is unknown, missing or wrong. */
export function checkOptions(owner: string, options: object, rules: Record<string, Rule>): void {
  const values = new Map(Object.entries(options));
  for (const name of values.keys()) {
    if (!Object.hasOwn(rules, name))
      throw new ReaderError("invalid_option", `${owner} has no option ${name}.`);
  }
  for (const [name, { wanted, accepts, isRequired }] of Object.entries(rules)) {
    const value = values.get(name);
    if (value === undefined ? isRequired : !accepts(value))
      throw new ReaderError("invalid_option", `The option ${name} of ${owner} must be ${wanted}.`);
  }
}
