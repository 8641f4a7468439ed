import type { Handler } from "../handler.js";
import { loadHandler } from "../load-handler.js";
import { HandlerTable } from "../registry.js";
import { isPlainText, plainTextHandler } from "../text/plain-text.js";
import type { HandlerDescription } from "./messages.js";

/**
 * The calling thread's table, with each handler loaded on first use. One that cannot be loaded here still takes
 * part in detection, so that the choice is the same, and calls `onMissing` in place of reading.
 */
export function tableOf(descriptions: readonly HandlerDescription[], onMissing: () => never): HandlerTable {
  return new HandlerTable(
    descriptions.map((description) => {
      let loading: Promise<Handler | undefined> | undefined;
      const handler: Handler = {
        ...description.handler,
        async *read(source, context) {
          loading ??= load(description);
          yield* ((await loading) ?? onMissing()).read(source, context);
        },
      };
      return { handler, extensions: handler.extensions };
    }),
  );
}

async function load({ handler, origin }: HandlerDescription): Promise<Handler | undefined> {
  if (!origin) return isPlainText(handler) ? plainTextHandler() : undefined;
  const loaded = await loadHandler(origin, origin.options ?? handler.options, handler.id).catch(
    () => undefined,
  );
  return loaded?.id === handler.id ? loaded : undefined;
}
