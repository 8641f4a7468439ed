import { expect, it } from "vitest";
import { checkOptions } from "../../src/options/check.js";
import { FLAG, required, STRING, secret, wholeFrom } from "../../src/options/rules.js";

const RULES = {
  maxFiles: wholeFrom(1),
  maxFileBytes: wholeFrom(1, Infinity),
  dryRun: FLAG,
  key: secret(STRING),
};

it("gives the options that are set", () => {
  const given = { maxFileBytes: Infinity, dryRun: undefined, other: undefined };
  expect(checkOptions(given, RULES)).toEqual([["maxFileBytes", Infinity]]);
});

it.each([
  [{ max_files: 1 }, "There is no option max_files. Did you mean maxFiles?"],
  [{ maxFlies: 1 }, "There is no option maxFlies. Did you mean maxFiles?"],
  [{ dry: true }, "There is no option dry. Did you mean dryRun?"],
  [{ constructor: 1 }, "There is no option constructor."],
  [{ maxFiles: Infinity }, "The option maxFiles must be a whole number of at least 1, not Infinity."],
  [{ key: ["hunter2"] }, "The option key must be a string, not this object."],
  [null, "The options must be an object, not null."],
])("refuses %j", (given, message) => {
  expect(() => checkOptions(given, RULES)).toThrow(
    expect.objectContaining({ code: "invalid_option", message }),
  );
});

it("names a missing option and its owner, in the caller's kind of error", () => {
  const reporting = { owner: "run", makeError: (message: string) => new RangeError(message) };
  expect(() => checkOptions({}, { command: required(STRING) }, reporting)).toThrow(
    new RangeError("The option command of run is required, and must be a string."),
  );
});
