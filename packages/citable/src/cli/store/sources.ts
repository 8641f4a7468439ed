import type { StoredSource } from "@citable/store";
import { inFlagWords } from "../flags.js";
import { write } from "../output.js";
import { counted } from "../report.js";
import { type StoreFlags, withStore } from "./with-store.js";

/** `citable sources`. */
export async function sources(
  flags: StoreFlags & { collection?: string[]; path?: string[]; unread?: boolean; json?: boolean },
): Promise<void> {
  const { collection, path, unread: includeUnread } = flags;
  const all = await withStore(flags, { readOnly: true }, (store) =>
    store.listSources({ collection, path, includeUnread }),
  );
  const listed = includeUnread ? all.filter(({ unread }) => unread) : all;
  await write(flags.json ? `${JSON.stringify(listed)}\n` : listed.map(lineOf).join(""));
}

/** Control characters are left out, since a terminal would obey those in a file's name. */
function lineOf({ collection, path, chunkCount, error, unread }: StoredSource): string {
  const failure = error ? `, failed: ${inFlagWords(error.message)}` : "";
  const state = unread ? `unread: ${inFlagWords(unread.message)}` : counted(chunkCount, "chunk") + failure;
  return `${`${collection}: ${path}: ${state}`.replace(/\p{Cc}/gu, "")}\n`;
}
