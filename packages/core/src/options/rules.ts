/** What an option accepts, and how to say so. */
export interface Rule {
  /** Completes "The option must be ...". */
  expected: string;
  accepts(value: unknown): boolean;
  isRequired?: boolean;
  /** A message gives the type of a wrong value, and never the value. */
  isSecret?: boolean;
}

/** A rule from its two parts. */
export const rule = (expected: string, accepts: Rule["accepts"]): Rule => ({ expected, accepts });

/** The same rule, for an option that must be given. */
export const required = (base: Rule): Rule => ({ ...base, isRequired: true });

/** The same rule, for an option whose value must stay out of messages. */
export const secret = (base: Rule): Rule => ({ ...base, isSecret: true });

/** Whether a value is a string that is not empty. */
export const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

/** A string in which the pattern is found. */
export const matching = (expected: string, pattern: RegExp) =>
  rule(expected, (value) => typeof value === "string" && value.search(pattern) >= 0);

/** One of these strings. */
export const oneOf = (...names: string[]) =>
  rule(`one of ${names.join(", ")}`, (value) => names.includes(value as string));

/** A number within these bounds, which are included. */
export const between = (least: number, most: number) =>
  rule(
    `a number from ${least} to ${most}`,
    (value) => typeof value === "number" && value >= least && value <= most,
  );

/** A whole number within these bounds. Where `most` is `Infinity`, that is accepted too, and means no limit. */
export const wholeFrom = (least: number, most = Number.MAX_SAFE_INTEGER) =>
  rule(
    `a whole number ${most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of at least ${least}`}`,
    (value) => (value === Infinity || Number.isInteger(value)) && between(least, most).accepts(value),
  );

/** A boolean. */
export const FLAG = rule("true or false", (value) => typeof value === "boolean");
/** A count from 1, or `Infinity`. */
export const LIMIT = wholeFrom(1, Infinity);
/** Any string. */
export const STRING = rule("a string", (value) => typeof value === "string");
/** A string that is not empty. */
export const TEXT = rule("a string that is not empty", isText);
/** An array of strings that are not empty. */
export const TEXTS = rule("an array of strings", (value) => Array.isArray(value) && value.every(isText));
/** Text that can go into a database or a header, which take no NUL. */
export const NAME = rule(TEXT.expected, (value) => isText(value) && !value.includes("\0"));
/** Any function. */
export const FUNCTION = rule("a function", (value) => typeof value === "function");
/** For an option whose value is checked where it is used. */
export const UNCHECKED = rule("anything", () => true);
