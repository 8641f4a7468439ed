import { defineHandler, type Origin } from "./define-handler.js";
import { messageOf, ReaderError } from "./errors.js";
import type { Handler } from "./handler.js";

/** The handler at an origin. `what` names the module in errors. */
export async function loadHandler(origin: Origin, options: unknown, what: string): Promise<Handler> {
  let made: unknown;
  try {
    const exported: unknown = (await import(/* webpackIgnore: true */ /* @vite-ignore */ origin.module))[
      origin.export
    ];
    made = typeof exported === "function" ? await exported(options ?? undefined) : exported;
  } catch (error) {
    throw new ReaderError("invalid_handler", `${what} did not load: ${messageOf(error)}`, { cause: error });
  }
  if (made === undefined)
    throw new ReaderError("invalid_handler", `${what} has no handler as its export ${origin.export}.`);
  return defineHandler(made as Handler, origin);
}
