import { readFile } from "node:fs/promises";
import { openAiChat, openAiEmbedder } from "@citable/store";
import { type ServerOptions, SettingError } from "../options.js";

/** The flags as parsed. Most are options as they stand. */
export interface Flags extends Omit<ServerOptions, "readOptions" | "chatModel"> {
  readOptions?: string;
  password?: string;
  chatModel?: string;
  chatUrl?: string;
  embeddingModel?: string;
  embeddingUrl?: string;
  embeddingDimensions?: number;
  embeddingMaxInputTokens?: number;
  embeddingDocumentPrefix?: string;
  embeddingQueryPrefix?: string;
}

/** The options that the flags and the environment stand for. Keys have no flags, which other users could see. */
export async function optionsOf(flags: Flags): Promise<ServerOptions> {
  return {
    ...flags,
    manifest: flags.manifest ? await readFile(flags.manifest, "utf8") : undefined,
    readOptions: { ...readOptionsOf(flags), ...(flags.password && { password: flags.password }) },
    embedder: embedderOf(flags),
    chatModel: chatModelOf(flags),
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

function embedderOf(flags: Flags): ServerOptions["embedder"] {
  if (!flags.embeddingModel) {
    if (flags.embeddingUrl) throw new SettingError("--embedding-url needs --embedding-model.");
    return undefined;
  }
  return openAiEmbedder({
    model: flags.embeddingModel,
    baseUrl: flags.embeddingUrl || undefined,
    apiKey: process.env.CITABLE_EMBEDDING_KEY || undefined,
    dimensions: flags.embeddingDimensions,
    maxInputTokens: flags.embeddingMaxInputTokens,
    documentPrefix: flags.embeddingDocumentPrefix || undefined,
    queryPrefix: flags.embeddingQueryPrefix || undefined,
  });
}

function chatModelOf({ chatModel, chatUrl }: Flags): ServerOptions["chatModel"] {
  if (!chatModel) {
    if (chatUrl) throw new SettingError("--chat-url needs --chat-model.");
    return undefined;
  }
  return openAiChat({
    model: chatModel,
    baseUrl: chatUrl || undefined,
    apiKey: process.env.CITABLE_CHAT_KEY || undefined,
  });
}
