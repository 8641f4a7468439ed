import type { PruneOptions } from "@citable/store";
import { write } from "../output.js";
import { counted } from "../report.js";
import { type StoreFlags, withStore } from "./with-store.js";

/** `citable prune`. */
export async function prune(flags: StoreFlags & PruneOptions & { json?: boolean }): Promise<void> {
  const { olderThanDays, dryRun } = flags;
  const run = (readOnly: boolean) =>
    withStore(flags, { readOnly }, (store) => store.pruneVectors({ olderThanDays, dryRun: readOnly }));
  // Counting comes first, so that a misspelt --db makes no new database.
  const due = await run(true);
  const result = dryRun || due.deleted === 0 ? due : await run(false);
  const text = `${dryRun ? "Would delete" : "Deleted"} ${counted(result.deleted, "unused vector")}; ${result.kept} kept.`;
  await write(`${flags.json ? JSON.stringify(result) : text}\n`);
}
