import { serveStdio } from "@citable/mcp";
import { type StoreFlags, withStore } from "./with-store.js";

/** `citable mcp`. */
export function mcp(flags: StoreFlags & { collection?: string[]; maxReplyChars?: number }): Promise<void> {
  const { collection, maxReplyChars } = flags;
  return withStore(flags, { readOnly: true }, (store) => serveStdio(store, { collection, maxReplyChars }));
}
