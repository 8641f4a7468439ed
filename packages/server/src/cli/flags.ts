import { CHAT_FLAGS, EMBEDDING_FLAGS, variableOf } from "@citable/openai/flags";
import { type Command, InvalidArgumentError, Option } from "commander";
import { DEFAULTS, LOG_LEVELS } from "../options.js";

/** A flag and its help. One that takes `<n>` is a whole number. */
type Flag = readonly [flag: string, help: string];

interface FlagGroup {
  title: string;
  flags: readonly Flag[];
}

export const DATABASE: FlagGroup = {
  title: "Database:",
  flags: [["--db <file or url>", "a SQLite file, or a postgres:// URL"]],
};

export const WORK: FlagGroup = {
  title: "Reading and logging:",
  flags: [
    ["--manifest <file>", "a saved manifest, whose handlers are used (default: the everyday formats)"],
    ["--read-options <json>", 'how files are read, such as {"maxChars":1000}'],
    ["--password <text>", "opens encrypted PDFs"],
    ["--concurrency <n>", "files that a worker reads at once"],
    ["--log-level <level>", "the least level of the JSON log on stdout"],
  ],
};

export const EMBEDDINGS: FlagGroup = { title: "Embeddings:", flags: EMBEDDING_FLAGS };

export const ANSWERS: FlagGroup = { title: "Answers:", flags: CHAT_FLAGS };

export const HTTP: FlagGroup = {
  title: "HTTP:",
  flags: [
    ["--host <address>", "where to listen"],
    ["--port <n>", "0 picks a free one"],
    ["--trust-proxy <addresses>", "proxies whose X-Forwarded-For is believed, such as 10.0.0.0/8"],
    ["--max-body-bytes <n>", "the largest request"],
    ["--max-file-bytes <n>", "the largest file"],
    ["--max-files <n>", "the most files in a request"],
    ["--rate-limit <n>", "requests a minute for each key, in this process"],
    ["--wrong-key-limit <n>", "requests a minute without a valid key, for each address"],
    ["--read-timeout-ms <n>", "the deadline of POST /read"],
    ["--shutdown-timeout-ms <n>", "how long a shutdown waits for requests in flight"],
  ],
};

/** Adds the flags, each with its `CITABLE_` variable and its default. */
export function addFlags(command: Command, ...groups: FlagGroup[]): Command {
  for (const { title, flags } of groups) {
    for (const [flag, help] of flags) {
      const option = new Option(flag, help).helpGroup(title);
      const variable = variableOf(option.name());
      // Compose files leave unset variables empty, and an empty host would mean every interface.
      if (process.env[variable] !== "") option.env(variable);
      if (flag.endsWith("<n>")) option.argParser(wholeNumber);
      if (flag.endsWith("<level>")) option.choices(LOG_LEVELS);
      command.addOption(option.default(Reflect.get(DEFAULTS, option.attributeName())));
    }
  }
  return command;
}

function wholeNumber(given: string): number {
  if (!/^\d+$/.test(given)) throw new InvalidArgumentError("It must be a whole number.");
  return Number(given);
}
