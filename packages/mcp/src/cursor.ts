import { createHash } from "node:crypto";

/** Where a cut reply goes on. It holds all that is needed, so the server keeps no state. */
export interface Cursor {
  /** The item, from 0. */
  index: number;
  /** How much of its text has been given. */
  offset: number;
  /** Of that item, to notice when a sync has moved or changed it. */
  digest: string;
}

/** A short fingerprint of an item's text. */
export function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 6);
}

/** The cursor as a model is given it. */
export function writeCursor({ index, offset, digest }: Cursor): string {
  return `${index}-${offset}-${digest}`;
}

/** Throws for what `writeCursor` did not write. */
export function readCursor(text: string): Cursor {
  const [, index, offset, digest] = /^(\d{1,12})-(\d{1,12})-([0-9a-f]{6})$/.exec(text) ?? [];
  if (digest === undefined)
    throw new Error(
      "That is not a cursor. Copy the one at the end of a cut reply, or leave it out to start.",
    );
  return { index: Number(index), offset: Number(offset), digest };
}
