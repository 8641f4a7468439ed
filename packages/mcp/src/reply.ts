import { type Cursor, digestOf, readCursor, writeCursor } from "./cursor.js";
import { abridged, startOf } from "./cut.js";

/** A passage, a file or a section, as a model reads it. */
export interface Item {
  /** Ends with a line break. */
  text: string;
  /** Names it in a reply that starts inside it. */
  label: string;
}

/** All that a call has to say, however long. */
export interface Answer {
  /** Stands before the first item. */
  intro?: string;
  /** The items from an index on. They are taken only until the reply is full. */
  itemsFrom(index: number): Iterable<Item> | AsyncIterable<Item>;
  /** What to say if there is no item. */
  ifEmpty?: string;
}

/** Kept free for the note that ends a cut reply. */
const NOTE_CHARS = 200;
const LABEL_CHARS = 300;

/** The part of an answer that starts at the cursor and fits. If more follows, it ends by saying how to go on. */
export async function replyOf(
  tool: string,
  answer: Answer,
  cursor: string | undefined,
  maxChars: number,
  signal?: AbortSignal,
): Promise<string> {
  const from = cursor === undefined ? undefined : readCursor(cursor);
  const room = maxChars - NOTE_CHARS;
  const first = from?.index ?? 0;
  let reply = !from && answer.intro ? `${abridged(answer.intro, room / 2)}\n\n` : "";
  let index = first;
  for await (const item of answer.itemsFrom(first)) {
    signal?.throwIfAborted();
    const offset = from && index === first ? offsetIn(item, from) : 0;
    if (offset > 0) reply += `[Continued: ${abridged(item.label, LABEL_CHARS)}]\n`;
    const rest = item.text.slice(offset);
    const left = room - reply.length;
    if (rest.length > left) {
      // An item that a reply of its own would hold is kept whole.
      const waits = index > first && (rest.length <= room || left < room / 2);
      const part = waits ? "" : startOf(rest, left);
      return (
        reply + part + cutNote(tool, { index, offset: offset + part.length, digest: digestOf(item.text) })
      );
    }
    reply += rest;
    index++;
  }
  if (index > first) return reply;
  if (from) throw staleCursor();
  return reply + abridged(answer.ifEmpty ?? "", room / 2);
}

/** The items of a long listing, fetched a batch at a time. */
export async function* inBatches<Row>(
  fetch: (paging: { offset: number; limit: number }) => Promise<Row[]>,
  { from, limit }: { from: number; limit: number },
  itemOf: (row: Row) => Item,
): AsyncIterable<Item> {
  for (let offset = from; ; offset += limit) {
    const rows = await fetch({ offset, limit });
    for (const row of rows) yield itemOf(row);
    if (rows.length < limit) return;
  }
}

/** A count with its noun. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

function offsetIn(item: Item, { offset, digest }: Cursor): number {
  if (digest !== digestOf(item.text) || offset >= item.text.length) throw staleCursor();
  return offset;
}

function cutNote(tool: string, next: Cursor): string {
  const where = next.offset > 0 ? "Cut in the middle of this item" : "More follows";
  return `\n[${where}. For the rest, call ${tool} again with the same arguments and cursor "${writeCursor(next)}".]`;
}

function staleCursor(): Error {
  return new Error(
    "The cursor does not fit: the other arguments differ, or the documents have changed since. Call again without it.",
  );
}
