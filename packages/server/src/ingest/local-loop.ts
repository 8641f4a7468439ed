import { messageOf } from "@citable/core/internal";
import type { Database } from "@citable/store/internal";
import { dueFiles } from "./file-state.js";
import type { Log } from "./log.js";
import type { Runner } from "./runner.js";
import { atMost, repeat } from "./waiting.js";

/** How often an idle loop looks for work, which is one look into a small index. */
const POLL_MS = 100;

/** Feeds the runner from the tables, for the one process of a SQLite server. Gives the function that stops it. */
export function startLocalLoop(database: Database, runner: Runner, concurrency: number, log: Log) {
  let isStopped = false;
  let onEnded = () => {};

  async function fill(): Promise<void> {
    while (!isStopped) {
      const ended = new Promise<void>((resolve) => (onEnded = resolve));
      const { running } = runner;
      const due = await database.read((session) => dueFiles(session, concurrency + running.length));
      const next = due
        .filter((revision) => !running.includes(revision))
        .slice(0, concurrency - running.length);
      for (const revision of next) void runner.run(revision).then(() => setImmediate(onEnded));
      await atMost(POLL_MS, ended);
    }
  }

  const stop = repeat(10 * POLL_MS, fill, (error) =>
    log.error({ cause: messageOf(error) }, "Uploads cannot be listed"),
  );
  return (): Promise<void> => {
    isStopped = true;
    return stop();
  };
}
