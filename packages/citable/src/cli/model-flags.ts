import type { Embedder } from "@citable/core";
import {
  CHAT_FLAGS,
  type ChatFlags,
  chatOptionsOf,
  EMBEDDING_FLAGS,
  type EmbeddingFlags,
  embedderOptionsOf,
  type ModelFlag,
  variableOf,
} from "@citable/openai/flags";
import type { ChatModel } from "@citable/store";
import { type Command, Option } from "commander";
import { UsageError } from "./exit.js";
import { wholeNumber } from "./flags.js";

export type { ChatFlags, EmbeddingFlags };

/** Adds the flags that choose an embedding model, unless the command has them. */
export function addEmbeddingFlags(command: Command): void {
  if (command.options.some((option) => option.name() === "embedding-model")) return;
  addModelFlags(command, "Embeddings:", EMBEDDING_FLAGS);
}

/** Adds the flags that choose a chat model. */
export function addChatFlags(command: Command): void {
  addModelFlags(command, "Chat model:", CHAT_FLAGS);
}

/** Each has a variable too, since a search must use the same model as the sync before it. */
function addModelFlags(command: Command, title: string, flags: readonly ModelFlag[]): void {
  for (const [flag, help] of flags) {
    const option = new Option(flag, help).helpGroup(title);
    if (flag.endsWith("<n>")) option.argParser(wholeNumber);
    command.addOption(option.env(variableOf(option.name())));
  }
}

/** The embedder that the flags name, if any. The store is loaded only then. */
export async function configuredEmbedder(flags: EmbeddingFlags): Promise<Embedder | undefined> {
  const options = embedderOptionsOf(flags, UsageError);
  return options && (await import("@citable/store")).openAiEmbedder(options);
}

/** The chat model that the flags name, if any. */
export async function configuredChatModel(flags: ChatFlags): Promise<ChatModel | undefined> {
  const options = chatOptionsOf(flags, UsageError);
  return options && (await import("@citable/store")).openAiChat(options);
}
