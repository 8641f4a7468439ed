import type { Handler } from "./handler.js";
import { checkHandler } from "./registry.js";

/** Where another thread finds a handler: a module's URL, and the export that is the handler or makes it. */
export interface Origin {
  module: string;
  export: string;
  /** Used in place of the handler's own, to carry what does not belong in a manifest, such as a local path. */
  options?: Handler["options"];
}

/** Not a plain field, so that a copy with another `read`, made by spreading, is not taken for the original. */
const ORIGIN = Symbol.for("citable.origin");

/**
 * Checks a handler, and types its `read`. With an `origin`, it can run on worker threads: they import that
 * export of that module and, if it is a function, call it with the handler's `options`.
 */
export function defineHandler(handler: Handler, origin?: Origin): Handler {
  checkHandler(handler);
  return origin ? Object.defineProperty(variantOf(handler, {}), ORIGIN, { value: origin }) : handler;
}

export function originOf(handler: Handler): Origin | undefined {
  return (handler as { [ORIGIN]?: Origin })[ORIGIN];
}

/** The same handler, from the same origin, described a little differently. */
export function redescribed(handler: Handler, changes: Partial<Omit<Handler, "read">>): Handler {
  return defineHandler(variantOf(handler, changes), originOf(handler));
}

function variantOf(handler: Handler, changes: Partial<Handler>): Handler {
  const { id, kind, extensions } = handler;
  return { ...handler, id, kind, extensions, read: handler.read.bind(handler), ...changes };
}
