import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const PROBE = fileURLToPath(new URL("./peak-memory.cjs", import.meta.url));
const GIVE_UP_MS = 150_000;

/** Whole-process time and peak memory of one Node program, whose output is thrown away. `cores` needs taskset. */
export function measureOnce(args, cores?) {
  const command = [
    ...(cores ? ["taskset", "-c", `0-${cores - 1}`] : []),
    process.execPath,
    "--require",
    PROBE,
    ...args,
  ];
  const start = performance.now();
  const { output, error } = spawnSync(command[0], command.slice(1), {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    timeout: GIVE_UP_MS,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 26,
  });
  const seconds = (performance.now() - start) / 1000;
  if (error?.code === "ETIMEDOUT") return { seconds: Infinity, megabytes: Number.NaN, complaints: "" };
  if (error) throw error;
  return { seconds, megabytes: (Number(output[3]) * 1024) / 1e6 || Number.NaN, complaints: `${output[2]}` };
}

/** The median run of each program. They take turns, so that a busy moment falls on all alike. */
export function measureInTurn(programs, runs) {
  const results = programs.map(() => []);
  for (let run = 0; run < runs; run++) {
    programs.forEach(({ args, cores, once }, at) => {
      if (run === 0 || !once) results[at].push(measureOnce(args, cores));
    });
  }
  return results.map((all) => all.sort((a, b) => a.seconds - b.seconds)[all.length >> 1]);
}

export const shown = ({ seconds, megabytes }) =>
  seconds === Infinity
    ? `over ${GIVE_UP_MS / 1000} s`
    : `${seconds.toFixed(seconds < 1 ? 3 : 1)} s, ${Math.round(megabytes)} MB`;
