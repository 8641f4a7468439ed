import { type Choice, chooseHandler } from "../detect/choose-handler.js";
import type { Handler, Source } from "../handler.js";
import { checkSize } from "../input/source.js";
import type { ResolvedOptions } from "../options/options.js";
import { type HandlerFinder, type Lookups, notingFinder } from "../recipe/lookups.js";
import type { HandlerTable } from "../registry.js";
import type { Deadline } from "./deadline.js";
import type { UnpackLimits } from "./unpack-limits.js";

/** What a file shares with the files inside it. */
export interface ReadScope {
  readonly handlers: HandlerTable;
  readonly lookups: Lookups;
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

/** A read finds its handlers through this, so that its recipe holds all that it looked for. */
export function finderOf({ handlers, lookups }: Pick<ReadScope, "handlers" | "lookups">): HandlerFinder {
  return notingFinder(handlers, lookups);
}

/** The size limit of a file known only by name: its handler's, or the most that any handler would take. */
export function sizeLimitFor(
  path: string,
  scope: Pick<ReadScope, "handlers" | "lookups" | "options">,
): number {
  const { handlers, options } = scope;
  const named = finderOf(scope).forPath(path);
  const candidates = named ? [named] : handlers.registrations.map((held) => held.handler);
  return candidates.length > 0
    ? Math.max(...candidates.map((handler) => sizeLimit(handler, options)))
    : Infinity;
}

/** The handler for a source, which is within that handler's size limit. */
export async function handlerFor(source: Source, scope: ReadScope): Promise<Choice> {
  const { options } = scope;
  const choice = await chooseHandler(source, finderOf(scope), options.encoding);
  checkSize(source.size, sizeLimit(choice.handler, options));
  return choice;
}

function sizeLimit(handler: Handler, options: ResolvedOptions): number {
  return options.maxInputBytes ?? handler.defaultMaxInputBytes ?? Infinity;
}
