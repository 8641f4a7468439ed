import { inspect } from "node:util";
import { ReaderError } from "../errors.js";
import { nearestName } from "./nearest-name.js";
import type { Rule } from "./rules.js";

/** How one caller reports wrong options. */
export interface Reporting {
  /** The function that was given them, where a message should name it. */
  owner?: string;
  /** Default: a `ReaderError` with the code `invalid_option`. */
  makeError?(message: string): Error;
  /** Told of a name that has no rule, in place of the error. */
  onUnknown?(message: string): void;
}

/** The error for a wrong option, in the packages that throw `ReaderError`. */
export const wrongOption = (message: string): Error => new ReaderError("invalid_option", message);

/** The options that are set and known. An unknown name, a wrong value or a missing option throws, and is named. */
export function checkOptions(
  given: unknown,
  rules: Readonly<Record<string, Rule>>,
  reporting: Reporting = {},
): [string, unknown][] {
  const { owner, makeError = wrongOption, onUnknown } = reporting;
  if (typeof given !== "object" || given === null)
    throw makeError(`The options${ofOwner(owner)} must be an object, not ${inspect(given)}.`);
  const set: [string, unknown][] = [];
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    const found = Object.hasOwn(rules, name) ? rules[name] : undefined;
    if (found) {
      checkValue(name, value, found, reporting);
      set.push([name, value]);
    } else {
      const message = unknownOption(name, Object.keys(rules), owner);
      if (!onUnknown) throw makeError(message);
      onUnknown(message);
    }
  }
  for (const [name, { isRequired, expected }] of Object.entries(rules)) {
    if (isRequired && !set.some(([each]) => each === name))
      throw makeError(`The option ${name}${ofOwner(owner)} is required, and must be ${expected}.`);
  }
  return set;
}

/** Throws unless the rule accepts the value. */
export function checkValue(
  name: string,
  value: unknown,
  { expected, accepts, isSecret }: Rule,
  { owner, makeError = wrongOption }: Reporting = {},
): void {
  if (accepts(value)) return;
  const shown = isSecret
    ? `${typeof value === "object" ? "this" : "a"} ${typeof value}`
    : inspect(value, { depth: 1, maxStringLength: 60 });
  throw makeError(`The option ${name}${ofOwner(owner)} must be ${expected}, not ${shown}.`);
}

/** Past this many, a list of every option helps less than the docs do. */
const MOST_LISTED = 8;

/** Says that there is no such option, and what may have been meant. */
export function unknownOption(name: string, known: readonly string[], owner?: string): string {
  const lack = `${owner ? `${owner} has` : "There is"} no option ${name}.`;
  const near = nearestName(name, known);
  if (near) return `${lack} Did you mean ${near}?`;
  return owner && known.length > 0 && known.length <= MOST_LISTED
    ? `${lack} It has ${known.join(", ")}.`
    : lack;
}

function ofOwner(owner: string | undefined): string {
  return owner ? ` of ${owner}` : "";
}
