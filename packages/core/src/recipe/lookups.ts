import type { Handler } from "../handler.js";
import type { HandlerTable } from "../registry.js";

/** What a read may ask of the handlers. */
export type HandlerFinder = Pick<HandlerTable, "forPath" | "forMediaType">;

/**
 * The questions that one read put to the handlers, for the file and for all inside it: extensions such as `.pdf`, and
 * media types. Those that found no handler count too, since a handler that is added later changes the result.
 */
export type Lookups = Set<string>;

/** Finds handlers in `table`, and notes each question in `lookups`. */
export function notingFinder(table: HandlerTable, lookups: Lookups): HandlerFinder {
  return {
    forPath(path) {
      // In `a.zip::README`, the dot is the archive's.
      const name = path.split("::").at(-1) ?? path;
      const extension = /\.[^./]*$/.exec(name)?.[0].toLowerCase();
      if (extension) lookups.add(extension);
      return table.forPath(path);
    },
    forMediaType(mediaType) {
      lookups.add(mediaType);
      return table.forMediaType(mediaType);
    },
  };
}

/** The handlers that may answer a question today. `.gz` stands for `.tar.gz` too. */
export function answersTo(lookup: string, table: HandlerTable): { handler: Handler; claims: string[] }[] {
  if (!lookup.startsWith(".")) {
    const handler = table.forMediaType(lookup);
    return handler ? [{ handler, claims: [lookup] }] : [];
  }
  return table.registrations
    .map(({ handler, extensions }) => ({
      handler,
      claims: extensions.filter((each) => each.endsWith(lookup)),
    }))
    .filter(({ claims }) => claims.length > 0)
    .sort((a, b) => (a.handler.id < b.handler.id ? -1 : 1));
}

/** The lookups behind each result of a folder read. They are kept apart from the result, whose fields are public. */
export const lookupsBehind = new WeakMap<object, Lookups>();
