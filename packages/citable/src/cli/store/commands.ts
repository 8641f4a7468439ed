import { type Command, Option } from "commander";
import { addChunkingFlags, chunkingFrom } from "../chunking-flags.js";
import { addHandlerFlags } from "../configured-reader.js";
import type { Finish } from "../exit.js";
import {
  addFlags,
  CHUNK_FLAGS,
  decimal,
  FOLDER_FLAGS,
  FORMAT_FLAGS,
  INPUT_FLAGS,
  optionsFrom,
  repeated,
  wholeNumber,
} from "../flags.js";
import { examples } from "../help.js";
import { addChatFlags, addEmbeddingFlags } from "../model-flags.js";

/** `sync`, `search`, `ask`, `collections` and `mcp`. The store loads only when one of them runs. */
export function addStoreCommands(program: Command, finish: Finish): void {
  const onStore = (name: string) =>
    program
      .command(name)
      .addOption(
        new Option("--db <file or URL>", "a SQLite file, or a postgres:// URL")
          .env("CITABLE_DB")
          .makeOptionMandatory(),
      );

  const syncCommand = onStore("sync")
    .summary("keep a database in step with a folder")
    .description(
      "Bring a collection into step with a folder. Only what changed is read, written and embedded.",
    )
    .argument("<folder>")
    .option("--collection <name>", "the collection to sync into (default: the folder's name)")
    .option("--take-over", "give the collection to this folder although another has synced into it")
    .option("--dry-run", "count what would change and be embedded, and write nothing")
    .option("--force", "read every file again, changed or not")
    .option("--watch", "sync again after each change, until interrupted")
    .option("--max-embedding-tokens <n>", "send the model no more than this; the rest waits", wholeNumber)
    .option("--json", "print the counts as JSON")
    .option("-q, --quiet", "write nothing to stderr but failures")
    .addHelpText(
      "after",
      examples(
        "citable sync ./contracts --db index.db",
        "citable sync ./contracts --db postgres://localhost/search --embedding-model text-embedding-3-small --dry-run",
      ),
    )
    .action(async (folder: string, flags, command: Command) => {
      const options = { ...optionsFrom(command), chunking: await chunkingFrom(flags) };
      finish(await (await import("./sync.js")).sync(folder, options, flags));
    });
  addFlags(
    syncCommand,
    [CHUNK_FLAGS, INPUT_FLAGS, FOLDER_FLAGS, FORMAT_FLAGS],
    ["root", "name", "computeHashes"],
  );
  addChunkingFlags(syncCommand);
  addHandlerFlags(syncCommand);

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
    .summary("answer a question from a database, with sources")
    .description(
      "Print a chat model's answer and the passages that it cites, or without a model the best passages.",
    )
    .argument("<question...>")
    .option("--json", "print the answer and its sources as JSON")
    .addHelpText(
      "after",
      examples(
        'citable ask "How much notice must we give?" --db index.db',
        'citable ask "How much notice must we give?" --db index.db --chat-model llama3.2 --chat-url http://localhost:11434/v1',
      ),
    )
    .action(async (words: string[], flags) => (await import("./ask.js")).ask(words.join(" "), flags));
  addSearchFlags(askCommand, 5);
  addChatFlags(askCommand);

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

  for (const command of [searchCommand, askCommand, mcpCommand]) addEmbeddingFlags(command);
}

function addSearchFlags(command: Command, defaultLimit: number): void {
  command
    .option("-n, --limit <n>", `most chunks (default: ${defaultLimit})`, wholeNumber)
    .option("--collection <name>", "in this collection only; may be repeated", repeated)
    .option("--path <path>", "in this file or folder only, where * is any text; may be repeated", repeated)
    .option("--kind <format>", "in this format only, such as pdf; may be repeated", repeated)
    .option("--mode <text|vector|hybrid>", "what to search by (default: hybrid with a model, else text)")
    .option("--fusion <rrf|weighted>", "how hybrid joins its two rankings (default: rrf)")
    .option("--vector-weight <0..1>", "the share of vectors in hybrid (default: 0.5)", decimal)
    .option("--mmr <0..1>", "trade relevance (1) against variety (0) (default: off)", decimal);
}
