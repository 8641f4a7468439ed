import { inspect } from "node:util";
import { ReaderError } from "../errors.js";

/** What an option accepts, and how to say so. */
export interface Rule {
  expected: string;
  accepts(value: unknown): boolean;
}

export const rule = (expected: string, accepts: Rule["accepts"]): Rule => ({ expected, accepts });
export const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
export const matching = (expected: string, pattern: RegExp) =>
  rule(expected, (v) => isText(v) && pattern.test(v));
export const wholeFrom = (least: number) =>
  rule(
    `a whole number of at least ${least}`,
    (v) => v === Infinity || (Number.isInteger(v) && Number(v) >= least),
  );

export const FLAG = rule("true or false", (value) => typeof value === "boolean");
export const COUNT = wholeFrom(1);
export const TEXT = rule("a string that is not empty", isText);
export const STRING = rule("a string", (value) => typeof value === "string");
export const TEXTS = rule("an array of strings", (value) => Array.isArray(value) && value.every(isText));
export const FUNCTION = rule("a function", (value) => typeof value === "function");

/** The options that are set. An unknown name or a wrong value throws, and is named. */
export function checkFields(given: object, rules: Readonly<Record<string, Rule>>): [string, unknown][] {
  if (typeof given !== "object" || given === null) {
    throw new ReaderError("invalid_option", `The options must be an object, not ${inspect(given)}.`);
  }
  const set = Object.entries(given).filter(([, value]) => value !== undefined);
  for (const [name, value] of set) check(name, value, rules);
  return set;
}

function check(name: string, value: unknown, rules: Readonly<Record<string, Rule>>): void {
  const found = Object.hasOwn(rules, name) ? rules[name] : undefined;
  if (!found) {
    const spelling = name.toLowerCase().replace(/[-_]/g, "");
    const near = Object.keys(rules).find((known) => known.toLowerCase().startsWith(spelling));
    throw new ReaderError(
      "invalid_option",
      `There is no option ${name}.${near ? ` Did you mean ${near}?` : ""}`,
    );
  }
  checkValue(name, value, found);
}

/** Throws unless the rule accepts the value. */
export function checkValue(name: string, value: unknown, { expected, accepts }: Rule): void {
  if (accepts(value)) return;
  const shown = name === "password" ? `a ${typeof value}` : inspect(value, { depth: 1, maxStringLength: 60 });
  throw new ReaderError("invalid_option", `The option ${name} must be ${expected}, not ${shown}.`);
}
