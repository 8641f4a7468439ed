import { openStore, type Store } from "@citable/store";
import { configuredEmbedder, type EmbeddingFlags } from "../model-flags.js";

export interface StoreFlags extends EmbeddingFlags {
  db: string;
}

/** Runs the work on the store that the flags name, and closes it. */
export async function withStore<Result>(
  flags: StoreFlags,
  { readOnly }: { readOnly: boolean },
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const store = await openStore(flags.db, { readOnly, embedder: await configuredEmbedder(flags) });
  try {
    return await work(store);
  } finally {
    await store.close();
  }
}
