import { type Choice, chooseHandler } from "../detect/choose-handler.js";
import type { Handler, Source } from "../handler.js";
import { checkSize } from "../input/source.js";
import type { ResolvedOptions } from "../options/options.js";
import type { HandlerTable } from "../registry.js";
import type { Deadline } from "./deadline.js";
import type { UnpackLimits } from "./unpack-limits.js";

/** What a file shares with the files inside it. */
export interface ReadScope {
  readonly handlers: HandlerTable;
  readonly options: ResolvedOptions;
  readonly deadline: Deadline;
  readonly limits: UnpackLimits;
  /** How many files this one lies within. */
  readonly depth: number;
}

/** The scope of a file inside this one. Throws past `maxArchiveDepth`. */
export function innerScope(scope: ReadScope): ReadScope {
  scope.limits.checkDepth(scope.depth + 1);
  return { ...scope, depth: scope.depth + 1 };
}

/** The size limit of a file known only by name: its handler's, or the most that any handler would take. */
export function sizeLimitFor(path: string, handlers: HandlerTable, options: ResolvedOptions): number {
  const named = handlers.forPath(path);
  const candidates = named ? [named] : handlers.registrations.map((held) => held.handler);
  return candidates.length > 0
    ? Math.max(...candidates.map((handler) => sizeLimit(handler, options)))
    : Infinity;
}

/** The handler for a source, which is within that handler's size limit. */
export async function handlerFor(source: Source, { handlers, options }: ReadScope): Promise<Choice> {
  const choice = await chooseHandler(source, handlers, options.encoding);
  checkSize(source.size, sizeLimit(choice.handler, options));
  return choice;
}

function sizeLimit(handler: Handler, options: ResolvedOptions): number {
  return options.maxInputBytes ?? handler.defaultMaxInputBytes ?? Infinity;
}
