import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { jsonLines, ROOT } from "./cli.js";
import { folderWith } from "./reading.js";

export const SERVER_CLI = `${ROOT}packages/server/dist/cli.js`;
export const ADMIN_KEY = "admin-key-of-the-tests";
export const READ_KEY = "read-key-of-the-tests";

/** Calls `check` until it gives something, and gives that. */
export async function until(check, timeoutMs = 50_000) {
  for (const start = performance.now(); performance.now() - start < timeoutMs; await sleep(25)) {
    const result = await check();
    if (result) return result;
  }
  throw new Error(`Gave up waiting for ${check}`);
}

/**
 * Runs the built `citable-server` in a scratch folder. It is killed when the test ends, or by `cleanUp`'s callback.
 * `exited` gives its status or signal, as `stop(signal)` does, and `logs()` its JSON log so far.
 */
export function runServer(args, { env = {}, cwd = folderWith(), cleanUp = onTestFinished } = {}) {
  const child = spawn(process.execPath, [SERVER_CLI, ...args], { cwd, env: { ...process.env, ...env } });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"])
    child[name].setEncoding("utf8").on("data", (text) => (output[name] += text));
  let hasEnded = false;
  const exited = once(child, "close").then(([status, signal]) => {
    hasEnded = true;
    return status ?? signal;
  });
  const stop = (signal = "SIGTERM") => {
    child.kill(signal);
    return exited;
  };
  cleanUp(() => stop("SIGKILL"));
  const logs = () => jsonLines(output.stdout.slice(0, output.stdout.lastIndexOf("\n") + 1));
  const logged = (message) =>
    until(() => {
      const line = logs().find(({ msg }) => msg === message);
      if (!line && hasEnded) throw new Error(`citable-server ended:\n${output.stderr}${output.stdout}`);
      return line;
    });
  return { pid: child.pid, cwd, output, exited, stop, logs, logged };
}

/** An API process on a free port of loopback, with `ADMIN_KEY` and `READ_KEY`, and the calls of `clientOf`. */
export async function startApi({ db, args = [], env = {}, ...options } = {}) {
  const server = runServer(["--port", "0", ...(db ? ["--db", db] : []), ...args], {
    env: { CITABLE_ADMIN_KEYS: ADMIN_KEY, CITABLE_READ_KEYS: READ_KEY, ...env },
    ...options,
  });
  const { url } = await server.logged("listening");
  return { ...server, ...clientOf(url) };
}

/** A worker process that is ready for jobs. */
export async function startWorkerProcess({ db, args = [], ...options }) {
  const worker = runServer(["worker", "--db", db, ...args], options);
  await worker.logged("working");
  return worker;
}

/** A form of files, from names and contents. */
export function formOf(files) {
  const form = new FormData();
  for (const [name, content] of Object.entries(files)) form.append("file", new Blob([content]), name);
  return form;
}

/** Calls that give `{ status, headers, text, body }`. They send the admin key unless `key` is another, or null. */
export function clientOf(url, onAnswer = () => {}) {
  async function call(method, path, { key = ADMIN_KEY, json, headers = {}, ...init } = {}) {
    const response = await fetch(url + path, {
      method,
      headers: {
        ...(key && { authorization: `Bearer ${key}` }),
        ...(json !== undefined && { "content-type": "application/json" }),
        ...headers,
      },
      body: JSON.stringify(json),
      duplex: "half",
      ...init,
    });
    const text = await response.text();
    const isJson = text && response.headers.get("content-type")?.startsWith("application/json");
    const answer = {
      status: response.status,
      headers: response.headers,
      text,
      body: isJson ? JSON.parse(text) : undefined,
    };
    onAnswer(method, path, answer);
    return answer;
  }
  const get = (path, options) => call("GET", path, options);
  const post = (path, json, options) => call("POST", path, { json, ...options });
  const upload = (files, { collection, ...options } = {}) =>
    call("POST", `/documents${collection ? `?${new URLSearchParams({ collection })}` : ""}`, {
      body: formOf(files),
      ...options,
    });
  /** The batch once it is COMPLETED or FAILED. */
  const finished = (id, timeoutMs) =>
    until(async () => {
      const { body } = await get(`/batches/${id}`);
      return ["COMPLETED", "FAILED"].includes(body.status) && body;
    }, timeoutMs);
  /** Uploads, and gives the finished batch. */
  async function ingest(files, options) {
    const { status, body, text } = await upload(files, options);
    if (status !== 202) throw new Error(`The upload got ${status}: ${text}`);
    return finished(body.id);
  }
  return { url, call, get, post, upload, finished, ingest };
}
