import type { Chunk } from "@citable/core";
import type { Reading } from "./readings.js";

/** How one file's reading changed. `aspects` is empty only if nothing did. */
export interface Change {
  kept: number;
  added: number;
  gone: number;
  aspects: string[];
}

interface Aspect {
  /** Compared between a chunk and its counterpart. */
  ofChunk(chunk: Chunk): unknown;
  /** Compared for the whole file, in a form that does not depend on where it is cut. */
  ofFile?(reading: Reading): unknown;
}

const differ = (a: unknown, b: unknown) => JSON.stringify(a) !== JSON.stringify(b);
const distinct = (values: unknown[]) => [...new Set(values.map((value) => JSON.stringify(value)))];
/** Each chunk of a table repeats its header, so words are compared as a set. */
const wordsOf = (chunks: Chunk[], field: "text" | "markdown") =>
  distinct(chunks.flatMap((chunk) => chunk[field].match(/\S+/g) ?? []));

const ASPECTS: Record<string, Aspect> = {
  text: { ofChunk: ({ text }) => text, ofFile: ({ chunks }) => wordsOf(chunks, "text") },
  markdown: { ofChunk: ({ markdown }) => markdown, ofFile: ({ chunks }) => wordsOf(chunks, "markdown") },
  tables: {
    ofChunk: ({ tables }) => tables,
    ofFile: ({ chunks }) =>
      chunks
        .flatMap(({ tables }) => tables)
        .flatMap(({ title, columns, rows, rawRows }) =>
          rows.map((row, at) => [title, columns, row, (rawRows ?? rows)[at]]),
        ),
  },
  "heading paths": {
    ofChunk: ({ location }) => location.headingPath,
    ofFile: ({ chunks }) => distinct(chunks.map(({ location }) => location.headingPath ?? [])),
  },
  locations: { ofChunk: ({ location: { headingPath, blockIndex, ...place } }) => place },
  citations: { ofChunk: ({ citation }) => citation },
  warnings: {
    ofChunk: ({ warnings }) => warnings,
    ofFile: ({ chunks, messages }) => [distinct(chunks.flatMap(({ warnings }) => warnings)), messages],
  },
  "other fields": {
    ofChunk: ({
      id,
      chunkHash,
      contentHash,
      tokenEstimate,
      text,
      markdown,
      tables,
      location,
      citation,
      warnings,
      ...rest
    }) => rest,
  },
};

/** Compares two readings of one file. */
export function changeOf(before: Reading, after: Reading): Change {
  const [oldIds, newIds] = [before, after].map(
    ({ chunks }) => new Map(chunks.map((chunk) => [chunk.id, chunk])),
  );
  const gone = before.chunks.filter(({ id }) => !newIds.has(id));
  const added = after.chunks.filter(({ id }) => !oldIds.has(id));
  const counts = { kept: after.chunks.length - added.length, added: added.length, gone: gone.length };
  if (!differ(before, after)) return { ...counts, aspects: [] };

  const pairs = before.chunks.flatMap((chunk) =>
    newIds.has(chunk.id) ? [[chunk, newIds.get(chunk.id)]] : [],
  );
  const isRecut = gone.length !== added.length || onlyCutsMoved(gone, added);
  if (!isRecut) pairs.push(...gone.map((chunk, at) => [chunk, added[at]]));
  const aspects = Object.entries(ASPECTS)
    .filter(
      ([, { ofChunk, ofFile }]) =>
        pairs.some(([a, b]) => differ(ofChunk(a), ofChunk(b))) || differ(ofFile?.(before), ofFile?.(after)),
    )
    .map(([name]) => name);
  if (isRecut) aspects.unshift("cuts");
  return { ...counts, aspects: aspects.length > 0 ? aspects : ["order, ids or token estimates"] };
}

function onlyCutsMoved(gone: Chunk[], added: Chunk[]): boolean {
  const lastWords = (chunks: Chunk[]) => chunks.map(({ text }) => text.split(/\s+/).slice(-5));
  return !differ(wordsOf(gone, "text"), wordsOf(added, "text")) && differ(lastWords(gone), lastWords(added));
}

/** Such as `hashes 60 kept, 2 new, 1 gone; changed: cuts, tables`. */
export function describeChange({ kept, added, gone, aspects }: Change): string {
  const what = aspects.length > 0 ? `; changed: ${aspects.join(", ")}` : "";
  return `hashes ${kept} kept, ${added} new, ${gone} gone${what}`;
}
