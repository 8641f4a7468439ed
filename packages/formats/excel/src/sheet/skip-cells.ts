const NAME = Buffer.from("sheetData");
const OPENS = /<(?:[\w.-]+:)?sheetData\s*>$/;
const CLOSES = /<\/(?:[\w.-]+:)?sheetData\s*>$/;
/** Longer than either tag, so that a tag split between two pieces is still found. */
const OVERLAP_BYTES = 128;

/**
 * A worksheet's bytes without those inside `sheetData`, so that what follows the cells can be parsed at the cost
 * of inflating them. Where the tags are not found, as in UTF-16, every byte passes.
 */
export async function* skipCells(pieces: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let state: "before" | "inside" | "after" = "before";
  let overlap = Buffer.alloc(0);
  for await (const piece of pieces) {
    if (state === "after") {
      yield piece;
      continue;
    }
    const bytes = Buffer.concat([overlap, piece]);
    if (state === "before") {
      const tag = findTag(bytes, OPENS);
      yield bytes.subarray(overlap.length, tag?.end);
      if (tag) state = "inside";
    }
    const tag = state === "inside" ? findTag(bytes, CLOSES) : undefined;
    if (tag) {
      yield bytes.subarray(tag.start);
      state = "after";
    }
    overlap = bytes.subarray(-OVERLAP_BYTES);
  }
}

function findTag(bytes: Buffer, pattern: RegExp): { start: number; end: number } | undefined {
  for (let at = bytes.indexOf(NAME); at >= 0; at = bytes.indexOf(NAME, at + 1)) {
    const from = Math.max(0, at - OVERLAP_BYTES / 2);
    const end = at + bytes.subarray(at, at + OVERLAP_BYTES / 2).indexOf(">") + 1;
    const match = pattern.exec(bytes.toString("latin1", from, end));
    if (match) return { start: from + match.index, end };
  }
  return undefined;
}
