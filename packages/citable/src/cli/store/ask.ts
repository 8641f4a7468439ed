import type { Answer, SearchOptions } from "@citable/store";
import { EXIT } from "../exit.js";
import type { Options } from "../flags.js";
import { type ChatFlags, configuredChatModel } from "../model-flags.js";
import { write } from "../output.js";
import type { AskInFlags } from "./ask-in.js";
import { searchOptionsFrom } from "./search.js";
import { type StoreFlags, withStore } from "./with-store.js";

/** `citable ask`. With `--in`, a file that fails gives the exit status 1, and the others still answer. */
export async function ask(
  question: string,
  options: Options,
  typed: AskInFlags & ChatFlags & SearchOptions & { in?: string },
): Promise<number> {
  const chatModel = await configuredChatModel(typed);
  const synced =
    typed.in === undefined
      ? undefined
      : await (await import("./ask-in.js")).syncForAsking(typed.in, options, typed);
  const flags = { ...typed, ...synced?.flags } as typeof typed & StoreFlags;
  const answer = await withStore(flags, { readOnly: true }, (store) =>
    store.ask(question, { ...searchOptionsFrom(flags), chatModel }),
  );
  await write(`${flags.json ? JSON.stringify(answer) : printed(answer)}\n`);
  return synced?.status ?? EXIT.done;
}

/** Control characters are left out, since a terminal would obey a document's or a model's. */
function printed({ answer, sources }: Answer): string {
  const listed = sources.map(
    ({ citation, snippet }, at) => `[${at + 1}] ${citation}\n${snippet.replace(/^(?=.)/gm, "    ")}`,
  );
  return [answer, ...listed].join("\n\n").replace(/[^\P{Cc}\n\t]/gu, "");
}
