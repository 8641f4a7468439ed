import { rule } from "@citable/core/internal";

/** What one conversion may cost. */
export interface Limits {
  /** How long the command may run. Default 120,000. */
  timeoutMs?: number;
  /** How much it may write. Default 1 GiB. */
  maxOutputBytes?: number;
}

const POSITIVE = rule("a number above 0", (value) => typeof value === "number" && value > 0);

/** The rules for `Limits`. */
export const LIMIT_RULES = { timeoutMs: POSITIVE, maxOutputBytes: POSITIVE };
