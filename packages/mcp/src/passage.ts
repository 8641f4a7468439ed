import type { StoredChunk } from "@citable/store";
import { startOf } from "./cut.js";
import type { Item } from "./reply.js";
import type { Scope } from "./scope.js";

/** A chunk under its citation, the arguments that lead on from it, and its warnings. */
export function passageOf(chunk: StoredChunk, { isShared }: Scope, maxChars = Infinity): Item {
  const { citation, id, location, markdown } = chunk;
  const address = [
    `id: ${id}`,
    `path: ${location.path}`,
    ...(isShared ? [`collection: ${chunk.collection}`] : []),
  ];
  const shown = startOf(markdown, maxChars);
  const more = markdown.length - shown.length;
  const lines = [
    `=== ${citation}`,
    address.join(" | "),
    ...chunk.warnings.map(({ code, message }) => `warning (${code}): ${message}`),
    "",
    shown,
    ...(more > 0
      ? [`[${more} more characters. For all of it, call get_chunk with this id and neighbours 0.]`]
      : []),
  ];
  return { text: `${lines.join("\n")}\n\n`, label: `${citation} | id: ${id}` };
}
