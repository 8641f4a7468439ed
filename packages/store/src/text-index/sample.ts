import type { Session } from "../database/database.js";
import { type StoredAnalysis, storedAnalysis } from "./stored-words.js";
import { LOTS, tokensOf } from "./tokens.js";

/** What ranking needs to know of the whole store. It is exact up to `SAMPLE_SIZE` chunks, and estimated beyond. */
export interface Sample {
  chunks: number;
  averageLength: number;
  /** How many chunks have a token. */
  chunksWith(token: number): number;
}

/** Gives the number of chunks within about 5%, and tells common terms from rare ones, which are counted exactly. */
const SAMPLE_SIZE = 512;
const LOWEST_LOTS = `FROM citable_words ORDER BY lot LIMIT ${SAMPLE_SIZE}`;

/** By the sum of their lots. A lot is a hash of the words, so an entry is right for any store that has that sum. */
const samples = new Map<string, Sample>();
const CACHED_SAMPLES = 4;

/**
 * Statistics from the chunks with the lowest lots. Unlike counters, they make no writer wait for another, and depend
 * only on what the store holds.
 */
export async function sampleOf(session: Session): Promise<Sample> {
  const [row] = await session.query<{ total: string | null }>(
    `SELECT CAST(sum(lot) AS TEXT) AS total FROM (SELECT lot ${LOWEST_LOTS}) AS lowest`,
  );
  const name = row?.total ?? "";
  const sample = samples.get(name) ?? (await readSample(session));
  samples.delete(name);
  samples.set(name, sample);
  for (const oldest of samples.keys()) if (samples.size > CACHED_SAMPLES) samples.delete(oldest);
  return sample;
}

async function readSample(session: Session): Promise<Sample> {
  const rows = await session.query<StoredAnalysis & { lot: number }>(
    `SELECT lot, language, length, words ${LOWEST_LOTS}`,
  );
  const counts = new Map<number, number>();
  let length = 0;
  for (const row of rows) {
    length += row.length;
    for (const token of tokensOf(storedAnalysis(row), row.lot))
      counts.set(token, (counts.get(token) ?? 0) + 1);
  }
  const scale = LOTS / (rows[SAMPLE_SIZE - 1]?.lot ?? LOTS);
  return {
    chunks: rows.length * scale,
    averageLength: length / rows.length || 1,
    chunksWith: (token) => (counts.get(token) ?? 0) * scale,
  };
}
