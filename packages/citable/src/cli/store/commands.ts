import { type Command, Option } from "commander";
import type { Finish } from "../exit.js";
import { decimal, optionsFrom, repeated, wholeNumber } from "../flags.js";
import { examples } from "../help.js";
import { addChatFlags, addEmbeddingFlags } from "../model-flags.js";
import { addSearchFlags } from "./search-flags.js";
import { addSyncSettingFlags } from "./sync-flags.js";

const ALLOW_REMOVALS =
  "remove files that are gone even if their file system is too, or they pass --max-removals";

/** The commands on a database. The store loads only when one of them runs. */
export function addStoreCommands(program: Command, finish: Finish): void {
  const onStore = (name: string) => {
    const db = new Option("--db <file or URL>", "a SQLite file, or a postgres:// URL").env("CITABLE_DB");
    const command = program.command(name).addOption(db);
    // Commander would demand it before the config file has been read.
    return command.hook("preAction", () => {
      const flags = command.opts();
      if (flags.db === undefined && flags.in === undefined)
        command.error(`error: required option '${db.flags}' not specified`);
    });
  };

  const syncCommand = onStore("sync")
    .summary("keep a database in step with a folder")
    .description(
      "Bring a collection into step with a folder. Only what changed is read, written and embedded.",
    )
    .argument("[folder]", "without it, each collection is synced with its folder and its last settings")
    .option("--collection <name>", "the collection to sync into (default: the folder's name)")
    .option("--take-over", "give the collection to this folder although another has synced into it")
    .option("--dry-run", "count what would change and be embedded, and write nothing")
    .option("--force", "read every file again, changed or not")
    .option("--allow-removals", ALLOW_REMOVALS)
    .option("--watch", "sync again after each change, until interrupted")
    .option("--json", "print the counts as JSON, a line for each collection")
    .option("-q, --quiet", "write nothing to stderr but failures and changed settings")
    .addHelpText(
      "after",
      examples(
        "citable sync ./contracts --db index.db --exclude drafts",
        "citable sync --db index.db",
        "citable sync ./contracts --db postgres://localhost/search --embedding-model text-embedding-3-small --dry-run",
      ),
    )
    .action(async (folder: string | undefined, flags, command: Command) =>
      finish(await (await import("./sync.js")).sync(folder ?? flags.folder, optionsFrom(command), flags)),
    );
  addSyncSettingFlags(syncCommand);

  const searchCommand = onStore("search")
    .summary("search a database")
    .description("Print the chunks that best answer a question, each with its citation.")
    .argument("<query...>")
    .option("--json", "print an array of chunks, each with its score")
    .addHelpText(
      "after",
      examples('citable search "When can we end the contract?" --db index.db --kind word --limit 3'),
    )
    .action(async (words: string[], flags) => (await import("./search.js")).search(words.join(" "), flags));
  addSearchFlags(searchCommand, 10);

  const askCommand = onStore("ask")
    .summary("answer a question from a database or a folder, with sources")
    .description(
      "Print a chat model's answer and the passages that it cites, or without a model the best passages.",
    )
    .argument("<question...>")
    .option(
      "--in <folder>",
      "sync this folder first, and ask it; without --db, the index goes in your cache folder",
    )
    .option("--json", "print the answer and its sources as JSON")
    .addHelpText(
      "after",
      examples(
        'citable ask "How much notice must we give?" --in ./contracts',
        'citable ask "How much notice must we give?" --db index.db',
        'citable ask "How much notice must we give?" --db index.db --chat-model llama3.2 --chat-url http://localhost:11434/v1',
      ),
    )
    .action(async (words: string[], flags, command: Command) =>
      finish(await (await import("./ask.js")).ask(words.join(" "), optionsFrom(command), flags)),
    );
  addSearchFlags(askCommand, 5);
  addChatFlags(askCommand);
  addEmbeddingFlags(askCommand);
  addFlagsOfIn(askCommand);

  onStore("sources")
    .description("list the files of a database, or those that no handler reads")
    .option("--collection <name>", "in this collection only; may be repeated", repeated)
    .option("--path <path>", "in this file or folder only, where * is any text; may be repeated", repeated)
    .option("--unread", "list the files that no handler reads, and what would read them")
    .option("--json", "print the list as JSON")
    .action(async (flags) => (await import("./sources.js")).sources(flags));

  onStore("prune")
    .description("delete the vectors that no chunk uses, which a sync keeps for 30 days")
    .option("--older-than-days <n>", "only those unused for so long (default: all)", decimal)
    .option("--dry-run", "count them, and delete nothing")
    .option("--json", "print the counts as JSON")
    .action(async (flags) => (await import("./prune.js")).prune(flags));

  onStore("collections")
    .description("list the collections of a database, or remove one")
    .option("--remove <name>", "delete this collection with all that it holds")
    .option("--json", "print the list as JSON")
    .action(async (flags) => (await import("./collections.js")).collections(flags));

  const mcpCommand = onStore("mcp")
    .description("serve a database to agents: a read-only MCP server on stdio")
    .option("--collection <name>", "serve this collection only; may be repeated", repeated)
    .option("--max-reply-chars <n>", "longest reply (default: 20000)", wholeNumber)
    .action(async (flags) => (await import("./mcp.js")).mcp(flags));

  for (const command of [searchCommand, mcpCommand]) addEmbeddingFlags(command);
}

/** The flags of the sync that `--in` runs. They would fill the help, and without `--in` they would do nothing. */
function addFlagsOfIn(command: Command): void {
  command.option("-q, --quiet", "write nothing of the sync to stderr but failures and changed settings");
  const own = command.options.length;
  command.option("--allow-removals", ALLOW_REMOVALS);
  addSyncSettingFlags(command);
  const added = command.options.slice(own).map((option) => option.hideHelp());
  command.addHelpText(
    "after",
    "\nWith --in, it also takes the settings of citable sync, such as --exclude and --ocr.",
  );
  command.hook("preAction", () => {
    const idle = added.find((option) => command.getOptionValueSource(option.attributeName()) === "cli");
    if (idle && command.opts().in === undefined) command.error(`error: ${idle.long} needs --in.`);
  });
}
