import { StoreError } from "@citable/store";
import { write } from "../output.js";
import { counted } from "../report.js";
import { type StoreFlags, withStore } from "./with-store.js";

/** `citable collections`. */
export async function collections(flags: StoreFlags & { remove?: string; json?: boolean }): Promise<void> {
  let all = await withStore(flags, { readOnly: true }, (store) => store.listCollections());
  const { remove } = flags;
  if (remove !== undefined) {
    all = await withStore(flags, { readOnly: false }, async (store) => {
      if (await store.removeCollection(remove)) return store.listCollections();
      throw new StoreError("not_found", `There is no collection "${remove}".`);
    });
  }
  const lines = all.map(
    ({ name, folder, sourceCount, chunkCount }) =>
      `${name}: ${counted(sourceCount, "file")}, ${counted(chunkCount, "chunk")}${folder ? `, from ${folder}` : ""}\n`,
  );
  await write(flags.json ? `${JSON.stringify(all)}\n` : lines.join(""));
}
