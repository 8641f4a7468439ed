import { setTimeout } from "node:timers/promises";

/** Waits so long, or until the signal aborts. */
export const pause = (ms: number, signal: AbortSignal): Promise<void> =>
  setTimeout(ms, undefined, { signal }).catch(() => {});

/** Waits for the work to end in any way, but no longer than this. */
export async function atMost(ms: number, work: Promise<unknown>): Promise<void> {
  const ended = new AbortController();
  await Promise.race([work.catch(() => {}), pause(ms, ended.signal)]);
  ended.abort();
}

/** Runs a step now and after each pause, until the function that it gives is called. */
export function repeat(everyMs: number, step: () => Promise<void>, onError: (error: unknown) => void) {
  const stopped = new AbortController();
  const loop = (async () => {
    for (; !stopped.signal.aborted; await pause(everyMs, stopped.signal)) await step().catch(onError);
  })();
  return (): Promise<void> => {
    stopped.abort();
    return loop;
  };
}
