import type { Collection, Store } from "@citable/store";

/** The collections that one call may see. */
export interface Scope {
  /** For the store's `collection` option. Undefined for all. */
  collection: string[] | undefined;
  collections: Collection[];
  /** The server shows several collections, so a path alone may not name a file. */
  isShared: boolean;
}

/** Looked up for each call, since a sync may add a collection. Its errors name none outside `confinedTo`. */
export async function scopeOf(
  store: Store,
  confinedTo: readonly string[] | undefined,
  asked: string | undefined,
): Promise<Scope> {
  const visible = (await store.listCollections()).filter(({ name }) => confinedTo?.includes(name) ?? true);
  if (visible.length === 0) throw new Error("There are no documents yet. Ask the user to run citable sync.");
  const collections = visible.filter(({ name }) => name === (asked?.normalize("NFC") ?? name));
  if (collections.length === 0)
    throw new Error(
      `There is no collection "${asked}". Leave it out, or name one of: ${namesOf(visible).join(", ")}.`,
    );
  const isNarrowed = confinedTo !== undefined || asked !== undefined;
  return {
    collection: isNarrowed ? namesOf(collections) : undefined,
    collections,
    isShared: visible.length > 1,
  };
}

const namesOf = (collections: Collection[]) => collections.map(({ name }) => name);
