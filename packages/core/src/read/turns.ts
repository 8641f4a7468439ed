import { setImmediate } from "node:timers/promises";

/** Timers and signals are served only when the event loop turns, so long synchronous work lets it turn this often. */
const TURN_MS = 25;

/** One for the thread, as its event loop is: many short reads must add up. */
let turnedAt = 0;

/** A promise to await if the event loop is due a turn. */
export function eventLoopTurn(): Promise<void> | undefined {
  const now = performance.now();
  if (now - turnedAt < TURN_MS) return undefined;
  turnedAt = now;
  return setImmediate();
}
