import type { Answer, SearchOptions } from "@citable/store";
import { type ChatFlags, configuredChatModel } from "../model-flags.js";
import { write } from "../output.js";
import { searchOptionsFrom } from "./search.js";
import { type StoreFlags, withStore } from "./with-store.js";

/** `citable ask`. */
export async function ask(
  question: string,
  flags: StoreFlags & ChatFlags & SearchOptions & { json?: boolean },
): Promise<void> {
  const chatModel = await configuredChatModel(flags);
  const answer = await withStore(flags, { readOnly: true }, (store) =>
    store.ask(question, { ...searchOptionsFrom(flags), chatModel }),
  );
  await write(`${flags.json ? JSON.stringify(answer) : printed(answer)}\n`);
}

/** Control characters are left out, since a terminal would obey a document's or a model's. */
function printed({ answer, sources }: Answer): string {
  const listed = sources.map(
    ({ citation, snippet }, at) => `[${at + 1}] ${citation}\n${snippet.replace(/^(?=.)/gm, "    ")}`,
  );
  return [answer, ...listed].join("\n\n").replace(/[^\P{Cc}\n\t]/gu, "");
}
