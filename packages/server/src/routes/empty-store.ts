import { type Store, StoreError } from "@citable/store";

/** Looks something up. An unknown collection is an error, except in a store that has none yet, where nothing is found. */
export async function evenIfEmpty<Options extends { collection?: unknown }, Result>(
  store: Store,
  options: Options,
  find: (options: Options) => Promise<Result>,
): Promise<Result> {
  try {
    return await find(options);
  } catch (error) {
    const isUnknown = error instanceof StoreError && error.code === "not_found";
    if (!isUnknown || (await store.listCollections()).length > 0) throw error;
    // No stored path matches, should the first upload land just now.
    return find({ ...options, collection: undefined, path: "::" });
  }
}
