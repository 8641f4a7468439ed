import { inspect } from "node:util";
import { StoreError } from "./errors.js";

/** How to say what an option accepts, and the test for it. */
export type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const isName = (value: unknown) => typeof value === "string" && value !== "" && !value.includes("\0");

export const FLAG: Rule = ["true or false", (value) => typeof value === "boolean"];
export const NAME: Rule = ["a string that is not empty", isName];
export const NAMES: Rule = [
  "a string, or an array of strings",
  (value) => (Array.isArray(value) ? value.every(isName) : isName(value)),
];
export const FUNCTION: Rule = ["a function", (value) => typeof value === "function"];
export const SIGNAL: Rule = ["an AbortSignal", (value) => value instanceof AbortSignal];
export const FRACTION: Rule = ["a number from 0 to 1", (v) => typeof v === "number" && v >= 0 && v <= 1];

export const wholeFrom = (least: number): Rule => [
  `a whole number of at least ${least}`,
  (value) => Number.isSafeInteger(value) && Number(value) >= least,
];

export const oneOf = (...names: string[]): Rule => [
  `one of ${names.join(", ")}`,
  (value) => names.includes(value as string),
];

/** Throws for an unknown name or a wrong value, and names it. */
export function checkOptions<Options extends object>(
  given: Options,
  rules: Readonly<Record<keyof Options, Rule>>,
): void {
  if (typeof given !== "object" || given === null)
    throw new StoreError("invalid_option", `The options must be an object, not ${inspect(given)}.`);
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(rules, name)) throw new StoreError("invalid_option", `There is no option ${name}.`);
    const [expected, accepts] = rules[name as keyof Options];
    if (accepts(value)) continue;
    const shown = name === "apiKey" ? `a ${typeof value}` : inspect(value, { depth: 1, maxStringLength: 60 });
    throw new StoreError("invalid_option", `The option ${name} must be ${expected}, not ${shown}.`);
  }
}
