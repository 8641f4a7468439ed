import type { Warning } from "@citable/core";
import type { SearchOptions } from "@citable/store";
import { listingOf } from "../listing.js";
import { tell, write } from "../output.js";
import { type StoreFlags, withStore } from "./with-store.js";

/** `citable search`. */
export async function search(
  query: string,
  flags: StoreFlags & SearchOptions & { json?: boolean },
): Promise<void> {
  const hits = await withStore(flags, { readOnly: true }, (store) =>
    store.search(query, searchOptionsFrom(flags)),
  );
  if (flags.json) return write(`${JSON.stringify(hits)}\n`);
  if (hits.length === 0) return tell("Nothing was found.\n");
  await write(
    hits.map((hit) => listingOf(hit, [`score ${hit.score.toPrecision(3)}`, hit.collection])).join(""),
  );
}

export function searchOptionsFrom(flags: SearchOptions): SearchOptions {
  const { limit, collection, path, kind, mode, fusion, vectorWeight, mmr } = flags;
  const onWarning = ({ message }: Warning) => tell(`warning: ${message}\n`);
  // A search by vectors alone has nothing to fall back on, so it waits for the model.
  const onFallback = mode === "vector" ? undefined : onWarning;
  return { limit, collection, path, kind, mode, fusion, vectorWeight, mmr, onFallback, onWarning };
}
