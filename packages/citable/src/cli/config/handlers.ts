import { resolve } from "node:path";
import { type Handler, loadHandlers, ReaderError } from "@citable/core";
import { csv } from "@citable/csv";
import { epub } from "@citable/epub";
import { excel } from "@citable/excel";
import type { ExternalHandlerOptions } from "@citable/external";
import { html } from "@citable/html";
import { json } from "@citable/json";
import { markdown } from "@citable/markdown";
import { pdf } from "@citable/pdf";
import { powerpoint } from "@citable/powerpoint";
import { word } from "@citable/word";
import { xml } from "@citable/xml";
import { ConfigError } from "../exit.js";
import { externalPackage, notInstalled } from "../optional-handlers.js";

/** The handlers and converters that a config file names, and the folder that it lies in. */
export interface ConfiguredHandlers {
  file: string;
  from: string;
  handlers: string[];
  converters: unknown[];
}

/** What a converter's `readWith` may name. */
const OUTPUT_READERS: Record<string, () => Handler> = {
  markdown,
  html,
  csv,
  json,
  xml,
  word,
  excel,
  powerpoint,
  pdf,
  epub,
};

/** Loads the handlers, and makes one of each converter. */
export async function handlersInConfig({
  file,
  from,
  handlers,
  converters,
}: ConfiguredHandlers): Promise<Handler[]> {
  try {
    const loaded = await Promise.all(handlers.map((name) => loadHandlers(name, { from })));
    if (converters.length === 0) return loaded.flat();
    const external = await externalPackage();
    if (!external) throw notInstalled(`A converter in ${file}`, "@citable/external");
    return [
      ...loaded.flat(),
      ...converters.map((each) => external.externalHandler(converterOptions(each, from))),
    ];
  } catch (error) {
    throw error instanceof ReaderError
      ? new ConfigError(`${file}: ${error.message}`, { cause: error })
      : error;
  }
}

/** `externalHandler` checks the rest. A command runs in a temporary folder, so relative paths are made absolute. */
function converterOptions(given: unknown, from: string): ExternalHandlerOptions {
  const { readWith, command, args, ...rest } = Object(given);
  const reader = Object.hasOwn(OUTPUT_READERS, readWith) ? OUTPUT_READERS[readWith] : undefined;
  if (!reader)
    throw new ReaderError(
      "invalid_option",
      `Each converter needs readWith, the format of its output: one of ${Object.keys(OUTPUT_READERS).join(", ")}.`,
    );
  const absolute = (value: unknown, isPath: RegExp) =>
    typeof value === "string" && isPath.test(value) ? resolve(from, value) : value;
  return {
    ...rest,
    readWith: reader(),
    command: absolute(command, /[\\/]/),
    args: Array.isArray(args) ? args.map((each) => absolute(each, /^\.\.?[\\/]/)) : args,
  };
}
