import { readFile } from "node:fs/promises";
import { type ChatFlags, chatOptionsOf, type EmbeddingFlags, embedderOptionsOf } from "@citable/openai/flags";
import { openAiChat, openAiEmbedder } from "@citable/store";
import { RULES, type ServerOptions, SettingError } from "../options.js";

/** The flags as parsed. Most are options as they stand. */
export interface Flags extends Omit<ServerOptions, "readOptions" | "chatModel">, EmbeddingFlags, ChatFlags {
  readOptions?: string;
  password?: string;
}

/** The options that the flags and the environment stand for. Keys have no flags, which other users could see. */
export async function optionsOf(flags: Flags): Promise<ServerOptions> {
  const embedding = embedderOptionsOf(flags, SettingError);
  const chat = chatOptionsOf(flags, SettingError);
  return {
    ...Object.fromEntries(Object.entries(flags).filter(([name]) => Object.hasOwn(RULES, name))),
    manifest: flags.manifest ? await readFile(flags.manifest, "utf8") : undefined,
    readOptions: { ...readOptionsOf(flags), ...(flags.password && { password: flags.password }) },
    embedder: embedding && openAiEmbedder(embedding),
    chatModel: chat && openAiChat(chat),
    adminKeys: keysIn(process.env.CITABLE_ADMIN_KEYS),
    readKeys: keysIn(process.env.CITABLE_READ_KEYS),
  };
}

function keysIn(list = ""): string[] {
  return list.split(/[\s,]+/).filter(Boolean);
}

function readOptionsOf({ readOptions = "{}" }: Flags): object {
  try {
    const parsed: unknown = JSON.parse(readOptions);
    if (parsed && typeof parsed === "object" && !Array.isArray(parsed)) return parsed;
  } catch {
    // The parser's message would quote the text, which may hold a password.
  }
  throw new SettingError('--read-options must be a JSON object, such as {"maxChars":1000}.');
}
