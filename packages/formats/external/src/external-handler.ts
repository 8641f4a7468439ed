import { hash } from "node:crypto";
import { resolve } from "node:path";
import { defineHandler, type Handler } from "@citable/core";
import {
  checkOptions,
  dependenciesThrough,
  FLAG,
  type Rule,
  required,
  rule,
  secret,
  TEXT,
  UNCHECKED,
} from "@citable/core/internal";
import manifest from "../package.json" with { type: "json" };
import { LIMIT_RULES, type Limits } from "./options.js";

/** A converter command, and the handler that reads what it makes. */
export interface ExternalHandlerOptions
  extends Limits,
    Pick<Handler, "id" | "extensions" | "mediaTypes" | "displayName" | "description" | "version">,
    Pick<Handler, "defaultMaxInputBytes" | "deterministicOutput"> {
  /** A program on PATH, or a path to one. No shell is involved. */
  command: string;
  /** `{input}` stands for a copy of the file, `{output}` for the file to write, and `{outputDir}` for a folder to write one file in. With neither of the last two, stdout is read. */
  args: readonly string[];
  /** Reads the output, such as `markdown()` or `word()`. */
  readWith: Handler;
  /** The `kind` of the chunks. Default: that of `readWith`. */
  kind?: string;
  /** The extension of `{output}`. Default: the first of `readWith`. */
  outputExtension?: string;
  /** Added to the command's environment. */
  env?: Readonly<Record<string, string>>;
}

const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === "string");

const RULES: Record<keyof ExternalHandlerOptions, Rule> = {
  ...LIMIT_RULES,
  // Core checks these four, as it does for every handler.
  id: UNCHECKED,
  kind: UNCHECKED,
  extensions: UNCHECKED,
  defaultMaxInputBytes: UNCHECKED,
  mediaTypes: rule("a list of strings", isStrings),
  displayName: TEXT,
  description: TEXT,
  version: TEXT,
  deterministicOutput: FLAG,
  command: required(TEXT),
  args: required(
    secret(
      rule(
        "a list of strings, with {input} in one of them",
        (value) => isStrings(value) && value.some((each) => each.includes("{input}")),
      ),
    ),
  ),
  readWith: required(
    rule("a handler, such as markdown()", (value) => typeof Object(value).read === "function"),
  ),
  outputExtension: rule("an extension, such as .md", (value) => /^(\.\w+)+$/.test(`${value}`)),
  env: secret(
    rule(
      "an object of strings",
      (value) => typeof value === "object" && isStrings(Object.values(value ?? {})),
    ),
  ),
};

/** A handler that runs a command on a private copy of each file, and reads the result with another handler. */
export function externalHandler(options: ExternalHandlerOptions): Handler {
  checkOptions(options ?? {}, RULES, { owner: "externalHandler" });
  const { command, args, readWith, outputExtension, env, timeoutMs, maxOutputBytes, ...described } = options;
  // The command runs in the temporary folder, where a relative path would lead nowhere.
  const program = /[\\/]/.test(command) ? resolve(command) : command;
  return defineHandler({
    ...described,
    kind: options.kind ?? readWith.kind,
    dependencies: {
      ...dependenciesThrough(readWith),
      [manifest.name]: manifest.version,
      // Hashed, since arguments may hold secrets.
      command: hash("sha256", JSON.stringify([command, args, outputExtension, readWith.options])),
    },
    readOptions: readWith.readOptions,
    locationFields: readWith.locationFields,
    deterministicOutput: options.deterministicOutput ?? readWith.deterministicOutput,
    async *read(source, context) {
      const { readConverted } = await import("./read-converted.js");
      yield* readConverted({ ...options, command: program }, source, context);
    },
  });
}
