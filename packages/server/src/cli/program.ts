import { ReaderError } from "@citable/core";
import { StoreError } from "@citable/store";
import { isPostgres } from "@citable/store/internal";
import { Command, CommanderError } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { runJobs } from "../jobs.js";
import { openLog } from "../log.js";
import { SettingError, settingsOf } from "../options.js";
import { startServer } from "../server.js";
import { type Flags, optionsOf } from "./configuration.js";
import { ANSWERS, addFlags, DATABASE, EMBEDDINGS, HTTP, WORK } from "./flags.js";
import { addKeyCommand } from "./key-command.js";

const EXIT = { done: 0, failed: 1, wrongCall: 2 };
const SIGNALS = ["SIGTERM", "SIGINT"] as const;
/** npm passes on a Ctrl-C that the terminal has sent here too. That is one signal, not two. */
const ECHO_MS = 1000;

/** Runs `citable-server` on its arguments until it is told to stop, and gives the exit status. */
export async function runProgram(args: readonly string[]): Promise<number> {
  const program = new Command("citable-server")
    .description(manifest.description)
    .version(manifest.version)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see what is accepted.")
    .addHelpText(
      "after",
      "\nKeys of your own go in CITABLE_ADMIN_KEYS and CITABLE_READ_KEYS, with commas between.",
    )
    .hook("preSubcommand", refuseEarlyFlags)
    .exitOverride();
  addFlags(program, DATABASE, HTTP, WORK, EMBEDDINGS, ANSWERS).action(serve);
  addFlags(program.command("worker"), DATABASE, WORK, EMBEDDINGS)
    .description("run the jobs of a PostgreSQL database")
    .action(work);
  addKeyCommand(program);
  try {
    await program.parseAsync(args, { from: "user" });
    return EXIT.done;
  } catch (error) {
    return statusAfter(error);
  }
}

/** They would be taken for the server's, and the command would run without them. */
function refuseEarlyFlags(program: Command, command: Command): void {
  const early = program.options.find(
    (option) => program.getOptionValueSource(option.attributeName()) === "cli",
  );
  if (early) throw new SettingError(`Put ${early.long} after "${command.name()}".`);
}

async function serve(flags: Flags): Promise<void> {
  const stopped = stopSignal();
  const options = await optionsOf(flags);
  const server = await startServer(options);
  if (server.generatedKey)
    process.stderr.write(`Admin key, shown only this once:\n\n  ${server.generatedKey}\n\n`);
  else if (!options.adminKeys?.length)
    process.stderr.write("The admin key was shown when it was made. For another, run: citable-server key\n");
  await stopped;
  await server.close();
}

async function work(flags: Flags): Promise<void> {
  const stopped = stopSignal();
  const settings = settingsOf(await optionsOf(flags));
  if (!isPostgres(settings.db))
    throw new SettingError(
      "A worker needs a postgres:// URL in --db. On SQLite the server runs its own jobs.",
    );
  const log = openLog(settings);
  const jobs = await runJobs(settings, log);
  log.info({ concurrency: settings.concurrency }, "working");
  await stopped;
  await jobs.close();
}

/** Resolves at the first signal. A later one ends the process at once, as it would by default. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    function stop() {
      resolve();
      setTimeout(() => SIGNALS.map((signal) => process.off(signal, stop)), ECHO_MS).unref();
    }
    for (const signal of SIGNALS) process.on(signal, stop);
  });
}

function statusAfter(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.wrongCall;
  const code = error instanceof ReaderError || error instanceof StoreError ? error.code : undefined;
  const isWrongCall = error instanceof SettingError || code === "invalid_option";
  if (!(error instanceof Error && (isWrongCall || code || "syscall" in error))) throw error;
  process.stderr.write(`error: ${error.message}\n`);
  return isWrongCall ? EXIT.wrongCall : EXIT.failed;
}
