import { hash } from "node:crypto";
import { resolve } from "node:path";
import { defineHandler, type Handler } from "@citable/core";
import { dependenciesThrough } from "@citable/core/internal";
import manifest from "../package.json" with { type: "json" };
import { checkOptions, LIMIT_RULES, type Limits, type Rule, TEXT } from "./options.js";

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

const CHECKED_BY_CORE: Rule = { wanted: "", accepts: () => true };
const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((each) => typeof each === "string");

const RULES: Record<keyof ExternalHandlerOptions, Rule> = {
  ...LIMIT_RULES,
  id: CHECKED_BY_CORE,
  kind: CHECKED_BY_CORE,
  extensions: CHECKED_BY_CORE,
  defaultMaxInputBytes: CHECKED_BY_CORE,
  mediaTypes: { wanted: "a list of strings", accepts: isStrings },
  displayName: TEXT,
  description: TEXT,
  version: TEXT,
  deterministicOutput: { wanted: "true or false", accepts: (value) => typeof value === "boolean" },
  command: { ...TEXT, isRequired: true },
  args: {
    wanted: "a list of strings, with {input} in one of them",
    accepts: (value) => isStrings(value) && value.some((each) => each.includes("{input}")),
    isRequired: true,
  },
  readWith: {
    wanted: "a handler, such as markdown()",
    accepts: (value) => typeof Object(value).read === "function",
    isRequired: true,
  },
  outputExtension: { wanted: "an extension, such as .md", accepts: (value) => /^(\.\w+)+$/.test(`${value}`) },
  env: {
    wanted: "an object of strings",
    accepts: (value) => typeof value === "object" && isStrings(Object.values(value ?? {})),
  },
};

/** A handler that runs a command on a private copy of each file, and reads the result with another handler. */
export function externalHandler(options: ExternalHandlerOptions): Handler {
  checkOptions("externalHandler", options ?? {}, RULES);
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
    locationFields: readWith.locationFields,
    deterministicOutput: options.deterministicOutput ?? readWith.deterministicOutput,
    async *read(source, context) {
      const { readConverted } = await import("./read-converted.js");
      yield* readConverted({ ...options, command: program }, source, context);
    },
  });
}
