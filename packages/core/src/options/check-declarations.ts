import { ReaderError } from "../errors.js";
import type { Handler } from "../handler.js";
import { checkOptions, checkValue } from "./check.js";
import { CORE_RULES } from "./core-rules.js";
import { type ReadOptionDeclaration, ruleOf } from "./declaration.js";
import { between, FLAG, oneOf, type Rule, required, rule, TEXT, UNCHECKED } from "./rules.js";

const NUMBER = { ...between(-Infinity, Infinity), expected: "a number" };
const BOUNDS = { min: NUMBER, max: NUMBER };

const FIELDS_BY_TYPE: Record<ReadOptionDeclaration["type"], Record<string, Rule>> = {
  boolean: {},
  string: { pattern: rule("a regular expression", (value) => value instanceof RegExp) },
  integer: BOUNDS,
  number: BOUNDS,
};

const FIELDS = {
  type: required(oneOf(...Object.keys(FIELDS_BY_TYPE))),
  default: UNCHECKED,
  expected: TEXT,
  changesChunks: FLAG,
  outerFileOnly: FLAG,
  secret: FLAG,
};

/** A handler is checked when it is defined and each time that it is registered, all of it at start-up. */
const checked = new WeakSet<object>();

/** Throws `invalid_handler` for a declaration that is malformed, or that takes the name of one of core's options. */
export function checkDeclarations({ id, readOptions = {} }: Handler): void {
  if (checked.has(readOptions)) return;
  const makeError = (message: string) => new ReaderError("invalid_handler", `${message} (${id})`);
  if (typeof readOptions !== "object" || readOptions === null || Array.isArray(readOptions))
    throw makeError("A handler's readOptions must be an object, with a declaration under each name.");
  for (const [name, declaration] of Object.entries(readOptions)) {
    if (Object.hasOwn(CORE_RULES, name))
      throw makeError(`The read option ${name} is core's. Every handler gets it without declaring it.`);
    const reporting = { owner: `readOptions.${name}`, makeError };
    checkOptions(declaration, { ...FIELDS, ...FIELDS_BY_TYPE[declaration?.type] }, reporting);
    if (declaration.default !== undefined)
      checkValue("default", declaration.default, ruleOf(declaration), reporting);
  }
  checked.add(readOptions);
}
