import { type ChildProcess, spawn } from "node:child_process";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { ReaderError } from "@citable/core";
import { SUPERVISOR } from "./supervisor.js";

/** A program to start, with its whole environment. */
export interface Command {
  command: string;
  args: readonly string[];
  env: NodeJS.ProcessEnv;
}

/** How a command ended. */
export type Ending =
  { type: "exited"; code: number | null; signal: string | null } | { type: "unstarted"; code?: string };

/** A private temporary folder in which one command can run. Both go on `close`, on abort, and when we end. */
export interface Workspace {
  readonly folder: string;
  readonly stdout: Readable;
  readonly stderr: Readable;
  run(command: Command): Promise<Ending>;
  /** Settles when the command's processes and the folder are gone. */
  close(): Promise<void>;
}

/** Starts a supervisor, which makes the folder. */
export async function openWorkspace(signal: AbortSignal): Promise<Workspace> {
  signal.throwIfAborted();
  const supervisor = spawn(process.execPath, ["-e", SUPERVISOR, join(tmpdir(), "citable-convert-")], {
    // Out of our process group, so that it outlives a signal to the whole group.
    detached: true,
    windowsHide: true,
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    env: { ...process.env, NODE_OPTIONS: undefined, ELECTRON_RUN_AS_NODE: "1" },
  });
  const gone = new Promise<void>((resolve) =>
    supervisor.on("exit", () => resolve()).on("error", () => resolve()),
  );
  const { stdout, stderr } = supervisor;
  const close = () => {
    signal.removeEventListener("abort", close);
    supervisor.ref();
    if (supervisor.connected) supervisor.disconnect();
    stdout?.destroy();
    stderr?.destroy();
    return gone;
  };
  signal.addEventListener("abort", close);
  const ready = await reply<{ folder: string }>(supervisor, gone);
  if (!ready || !stdout || !stderr) {
    await close();
    signal.throwIfAborted();
    throw new ReaderError(
      "unreadable",
      "No temporary folder or process could be had for the conversion. Check that TMPDIR can be written to.",
    );
  }
  async function run(command: Command): Promise<Ending> {
    supervisor.send(command, () => {});
    const ending = await reply<Ending>(supervisor, gone);
    // A read that is dropped without being ended must not keep the process alive.
    if (supervisor.connected) for (const handle of [supervisor, supervisor.channel]) handle?.unref();
    signal.throwIfAborted();
    return ending ?? { type: "exited", code: null, signal: "a signal" };
  }
  return { folder: ready.folder, stdout, stderr, run, close };
}

/** The supervisor's next message, or undefined if it ends first. */
function reply<T>(supervisor: ChildProcess, gone: Promise<void>): Promise<T | undefined> {
  return new Promise((resolve) => {
    supervisor.once("message", (message) => resolve(message as T));
    void gone.then(() => resolve(undefined));
  });
}
