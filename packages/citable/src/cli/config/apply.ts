import { dirname, resolve } from "node:path";
import { checkOptions } from "@citable/core/internal";
import { type Command, InvalidArgumentError, type Option } from "commander";
import { ConfigError } from "../exit.js";
import { jsonIn } from "../json-file.js";
import type { ConfiguredHandlers } from "./handlers.js";
import { configRules } from "./keys.js";

/** The keys that name a file or a folder. */
const PATHS = ["db", "folder", "root", "ocrCache"];

/** Sets those of the command's flags that the file has a key for, unless a flag or a variable has set them. */
export async function applyConfig(command: Command, file: string): Promise<void> {
  const makeError = (message: string) => new ConfigError(`${file}: ${message}`);
  const given = await jsonIn(file, "--config");
  if (typeof given !== "object" || given === null || Array.isArray(given))
    throw makeError("It must hold one JSON object.");
  const {
    handlers = [],
    converters = [],
    ...settings
  } = Object.fromEntries(checkOptions(given, configRules(), { makeError }));
  const from = dirname(resolve(file));
  const configured = { file, from, handlers: [handlers].flat(), converters } as ConfiguredHandlers;
  command.setOptionValue("configuredHandlers", configured);

  const { chunking } = command.opts();
  const hasOtherStrategy = chunking !== undefined && ![chunking].flat().includes(settings.chunking);
  if (process.env.CITABLE_PASSWORD) settings.password = undefined;
  for (const [name, written] of Object.entries(settings)) {
    // The settings of the file's strategy do not fit the one that a flag has chosen instead.
    if (written === undefined || (hasOtherStrategy && /^chunk[A-Z]/.test(name))) continue;
    const value =
      PATHS.includes(name) && !/^:memory:$|^[a-z]{2,}:\/\//i.test(`${written}`)
        ? resolve(from, `${written}`)
        : written;
    const option = command.options.find((each) => each.attributeName() === name);
    if (name === "folder") command.setOptionValueWithSource(name, value, "config");
    if (!option || isSet(command, name)) continue;
    try {
      command.setOptionValueWithSource(name, parsed(option, value), "config");
    } catch (error) {
      if (!(error instanceof InvalidArgumentError)) throw error;
      throw makeError(`The option ${name} cannot be ${JSON.stringify(written)}. ${error.message}`);
    }
  }
}

/** A variable that is set and empty counts as unset. */
function isSet(command: Command, name: string): boolean {
  const source = command.getOptionValueSource(name);
  return source === "cli" || (source === "env" && command.getOptionValue(name) !== "");
}

/** As if the flag had been given once for each of the values. */
function parsed({ parseArg, required }: Option, value: unknown): unknown {
  if (!required) return value;
  const texts = [value].flat().map(String);
  const result = texts.reduce<unknown>((held, text) => (parseArg ? parseArg(text, held) : text), undefined);
  if (texts.length > 1 && !Array.isArray(result))
    throw new InvalidArgumentError("This command takes only one.");
  return result;
}
