import { createWriteStream } from "node:fs";
import { lstat, readdir } from "node:fs/promises";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { ReaderError } from "@citable/core";
import { LONGEST_TIMER_MS } from "@citable/core/internal";
import type { Limits } from "../options.js";
import type { Command, Ending, Workspace } from "./workspace.js";

const DEFAULT_TIMEOUT_MS = 120_000;
const DEFAULT_OUTPUT_BYTES = 2 ** 30;
/** Enough for an error and the top of its stack. */
const STDERR_CHARS = 1000;
/** How often the output is measured. A disk takes some tens of megabytes in that time. */
const MEASURE_MS = 100;

/** One run of a converter. */
export interface Run extends Command, Limits {
  /** Names it in errors. */
  name: string;
  /** The folder whose size is limited. */
  outputFolder: string;
  /** A file in `outputFolder` to take stdout, which is otherwise dropped. */
  stdoutFile?: string;
}

/** Runs a converter within its limits, and throws unless it succeeds. Gives the end of its stderr, as a sentence or "". */
export async function runCommand(workspace: Workspace, run: Run): Promise<string> {
  const { command, args, env, stdoutFile } = run;
  const stderr = tailOf(workspace.stderr);
  const remark = () => {
    const text = stderr.text().replaceAll(workspace.folder, "<temp>").trim().slice(-STDERR_CHARS);
    return text && ` Its last output: ${text}`;
  };
  const stdout = stdoutFile
    ? pipeline(workspace.stdout, createWriteStream(stdoutFile))
    : void workspace.stdout.resume();
  const finish = async () => {
    const ending = await workspace.run({ command, args, env });
    if (ending.type === "exited") await stderr.ended;
    if (ending.type === "unstarted" || ending.code !== 0) throw failure(run.name, ending, remark());
  };
  await withinLimits(Promise.all([finish(), stdout]), run);
  return remark();
}

async function withinLimits(work: Promise<unknown>, run: Run): Promise<void> {
  const { name, outputFolder, timeoutMs = DEFAULT_TIMEOUT_MS, maxOutputBytes = DEFAULT_OUTPUT_BYTES } = run;
  const measure = async () => {
    if ((await bytesIn(outputFolder)) <= maxOutputBytes) return;
    throw new ReaderError("limit_exceeded", `${name} wrote more than maxOutputBytes (${maxOutputBytes}).`);
  };
  const late = `${name} took longer than its handler's timeoutMs (${timeoutMs} ms), and was stopped.`;
  const timers: NodeJS.Timeout[] = [];
  try {
    await new Promise((resolve, reject) => {
      timers.push(
        setTimeout(() => reject(new ReaderError("timeout", late)), Math.min(timeoutMs, LONGEST_TIMER_MS)),
        setInterval(() => measure().catch(reject), MEASURE_MS),
      );
      work.then(resolve, reject);
    });
  } finally {
    for (const timer of timers) clearTimeout(timer);
  }
  await measure();
}

/** Files may come and go while they are counted. */
async function bytesIn(folder: string): Promise<number> {
  let total = 0;
  for (const name of await readdir(folder).catch(() => [])) {
    const stats = await lstat(join(folder, name)).catch(() => undefined);
    total += stats?.isDirectory() ? await bytesIn(join(folder, name)) : (stats?.size ?? 0);
  }
  return total;
}

function tailOf(stream: Readable): { text(): string; ended: Promise<unknown> } {
  let text = "";
  stream.setEncoding("utf8").on("data", (piece: string) => {
    text = (text + piece).slice(-4 * STDERR_CHARS);
  });
  // A process that has escaped the tree may hold the pipe open, and what was written before the exit comes at once.
  const closed = new Promise((resolve) => stream.on("close", resolve).on("error", resolve));
  return {
    text: () => text,
    get ended() {
      return Promise.race([closed, new Promise((resolve) => setTimeout(resolve, MEASURE_MS).unref())]);
    },
  };
}

function failure(name: string, ending: Ending, remark: string): ReaderError {
  if (ending.type === "exited") {
    const how =
      ending.code === null ? `was ended by ${ending.signal}` : `failed with exit code ${ending.code}`;
    return new ReaderError("handler_failed", `${name} ${how}.${remark}`);
  }
  return ending.code === "ENOENT"
    ? new ReaderError("handler_missing", `${name} was not found. Install it, or give its full path.`)
    : new ReaderError("handler_failed", `${name} could not be started (${ending.code}).`);
}
