import { execFile, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const CLI = `${ROOT}dist/cli.js`;
export const SAMPLES = `${ROOT}examples/documents`;

/** Runs the built CLI, which `npm test` brings up to date. */
export function citable(args, { env = {}, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, ...env },
    ...options,
  });
  return { status, stdout, stderr };
}

/** The same without blocking, for a CLI that calls a server in this process. */
export function citableAsync(args, { env = {}, ...options } = {}) {
  return new Promise((resolve) => {
    const settings = { maxBuffer: 2 ** 28, env: { ...process.env, ...env }, ...options };
    execFile(process.execPath, [CLI, ...args], settings, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

export const jsonLines = (text) =>
  text
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
