import { type Embedder, estimateTokens } from "@citable/core";
import type { Database } from "../database/database.js";
import { passageOf } from "../passage.js";
import { embeddedAmong, missingPassages } from "../vectors/missing.js";
import { keptAmong } from "../vectors/prune.js";
import { type Changes, diffChunks } from "./chunk-diff.js";
import { type Destination, NO_EMBEDDING } from "./destination.js";
import { chunkKeysOf, onlyKept } from "./write-source.js";

/** Counts what a sync would write and embed, and only reads. */
export function dryRunDestination(
  database: Database,
  embedder: Embedder | undefined,
  collection: string,
): Destination {
  /** The tokens of the passages that would come, by their hashes, and the chunks whose passages would go. */
  const coming = new Map<string, number>();
  const going = new Set<number>();
  async function note({ insert, revise, remove }: Changes): Promise<void> {
    if (!embedder) return;
    for (const key of [...remove, ...revise.map((row) => row.key)]) going.add(key);
    for (const row of [...insert, ...revise])
      coming.set(row.passage_hash, estimateTokens(passageOf(row.markdown, row.headingPath)));
  }

  return {
    store: async (read, _seen, known) =>
      read.result.status === "parsed"
        ? database.read((session) => diffChunks(session, known?.key, read, note))
        : onlyKept(known?.chunkCount ?? 0),
    async remove(path) {
      const keys = await database.read((session) => chunkKeysOf(session, [collection, path]));
      for (const key of keys) going.add(key);
      return keys.length;
    },
    restamp() {},
    async listUnread() {},
    async finish() {},
    async embed({ maxTokens = Infinity }) {
      if (!embedder) return NO_EMBEDDING;
      await database.read(async (session) => {
        for (const hash of await embeddedAmong(session, embedder.model, [...coming.keys()]))
          coming.delete(hash);
        for (const { key, passageHash, tokens } of await missingPassages(session, embedder.model, collection))
          if (!going.has(key)) coming.set(passageHash, tokens);
        for (const hash of await keptAmong(session, embedder.model, [...coming.keys()])) coming.delete(hash);
      });
      let [embedded, tokens] = [0, 0];
      for (const count of coming.values()) {
        if (tokens + count > maxTokens) continue;
        embedded++;
        tokens += count;
      }
      return { ...NO_EMBEDDING, embedded, tokens, pending: coming.size - embedded };
    },
  };
}
