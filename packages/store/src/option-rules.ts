import { checkOptions as check, NAME, type Rule, rule } from "@citable/core/internal";
import { StoreError } from "./errors.js";

export { FLAG, FUNCTION, NAME, wholeFrom } from "@citable/core/internal";

/** One name, or an array of names. */
export const NAMES = rule("a string, or an array of strings", (value) =>
  Array.isArray(value) ? value.every(NAME.accepts) : NAME.accepts(value),
);

/** Core's check, with the store's error. The type demands a rule for every option. */
export function checkOptions<Options extends object>(
  given: Options,
  rules: Readonly<Record<keyof Options, Rule>>,
): void {
  check(given, rules, { makeError: (message) => new StoreError("invalid_option", message) });
}
