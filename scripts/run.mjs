// Runs the programs that the scripts need. Their output goes to stderr, so that stdout stays clean.
import { spawnSync } from "node:child_process";
import { root } from "./workspace.mjs";

/** Runs a program to its end, and gives spawnSync's result. */
export function attempt(command, args, options = {}) {
  // On Windows, npm and npx are batch files, which only a shell can start.
  const shell = process.platform === "win32" && command !== process.execPath;
  const quoted = shell ? args.map((arg) => `"${arg}"`) : args;
  const settings = { cwd: root, stdio: ["ignore", 2, 2], encoding: "utf8", shell, ...options };
  const result = spawnSync(command, quoted, settings);
  if (result.error) throw result.error;
  return result;
}

/** The same, but a failure ends this process. */
export function run(command, args, options) {
  const result = attempt(command, args, options);
  if (result.status === 0) return result;
  console.error(`${result.stdout ?? ""}${result.stderr ?? ""}Failed: ${command} ${args.join(" ")}`);
  process.exit(result.status ?? 1);
}
