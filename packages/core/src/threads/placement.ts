import { availableParallelism } from "node:os";
import { originOf } from "../define-handler.js";
import type { Handler } from "../handler.js";
import { isBuiltIn } from "../manifest.js";
import type { ResolvedOptions } from "../options/options.js";
import type { HandlerTable } from "../registry.js";
import { isPlainText } from "../text/plain-text.js";

/** Past this many, the calling thread cannot keep up with its workers, and each costs memory. */
const MOST_DEFAULT_THREADS = 8;

export function defaultConcurrency(): number {
  return Math.min(availableParallelism(), MOST_DEFAULT_THREADS);
}

/** Only a thread of its own lets work be stopped wherever it is. */
export function hasDeadline({ signal, timeoutMs = Infinity }: ResolvedOptions): boolean {
  return signal !== undefined || timeoutMs !== Infinity;
}

/** Whether a worker could read this file. A function cannot be sent to one, nor a handler without an origin. */
export function canUseThread(path: string, handlers: HandlerTable, options: ResolvedOptions): boolean {
  if (options.countTokens && options.maxTokens !== undefined) return false;
  if (options.chunking.strategy === "semantic") return false;
  const handler = handlers.forPath(path);
  return !handler || isLoadable(handler);
}

/** A third party's handler is kept away from the caller even in a small folder, where it can be. */
export function isThirdParty(path: string, handlers: HandlerTable): boolean {
  const handler = handlers.forPath(path);
  return handler !== undefined && !isBuiltIn(handler);
}

function isLoadable(handler: Handler): boolean {
  return originOf(handler) !== undefined || isPlainText(handler);
}
