import type { Embedder } from "@citable/core";
import type { ChatModel } from "@citable/store";
import { type Command, Option } from "commander";
import { UsageError } from "./exit.js";
import { wholeNumber } from "./flags.js";

/** The flags that choose an embedding model. */
export interface EmbeddingFlags {
  embeddingModel?: string;
  embeddingUrl?: string;
  embeddingDimensions?: number;
  embeddingMaxInputTokens?: number;
  embeddingDocumentPrefix?: string;
  embeddingQueryPrefix?: string;
}

/** Each has a variable too, since a search must use the same model as the sync before it. */
export function addEmbeddingFlags(command: Command): void {
  if (command.options.some((option) => option.name() === "embedding-model")) return;
  const options = [
    new Option("--embedding-model <name>", "a model of an OpenAI-compatible endpoint (default: none)"),
    new Option(
      "--embedding-url <url>",
      "such as http://localhost:11434/v1; its key goes in CITABLE_EMBEDDING_KEY",
    ),
    new Option("--embedding-dimensions <n>", "ask for vectors of this length").argParser(wholeNumber),
    new Option("--embedding-max-input-tokens <n>", "embed a longer text in parts (default: 8192)").argParser(
      wholeNumber,
    ),
    new Option("--embedding-document-prefix <text>", "put before each passage, for models that want it"),
    new Option("--embedding-query-prefix <text>", "put before each question, for models that want it"),
  ];
  for (const option of options) {
    const variable = `CITABLE_${option.name().toUpperCase().replaceAll("-", "_")}`;
    command.addOption(option.env(variable).helpGroup("Embeddings:"));
  }
}

export async function configuredEmbedder(flags: EmbeddingFlags): Promise<Embedder | undefined> {
  if (!flags.embeddingModel) {
    if (flags.embeddingUrl) throw new UsageError("--embedding-url needs --embedding-model.");
    return undefined;
  }
  const { openAiEmbedder } = await import("@citable/store");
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

/** The flags that choose a chat model. */
export interface ChatFlags {
  chatModel?: string;
  chatUrl?: string;
}

/** The key has no flag, since other users can see a process's arguments. */
export function addChatFlags(command: Command): void {
  const options = [
    new Option("--chat-model <name>", "a model of an OpenAI-compatible endpoint (default: none)").env(
      "CITABLE_CHAT_MODEL",
    ),
    new Option("--chat-url <url>", "such as http://localhost:11434/v1; its key goes in CITABLE_CHAT_KEY").env(
      "CITABLE_CHAT_URL",
    ),
  ];
  for (const option of options) command.addOption(option.helpGroup("Chat model:"));
}

/** The chat model that the flags name, if any. */
export async function configuredChatModel(flags: ChatFlags): Promise<ChatModel | undefined> {
  if (!flags.chatModel) {
    if (flags.chatUrl) throw new UsageError("--chat-url needs --chat-model.");
    return undefined;
  }
  const { openAiChat } = await import("@citable/store");
  return openAiChat({
    model: flags.chatModel,
    baseUrl: flags.chatUrl || undefined,
    apiKey: process.env.CITABLE_CHAT_KEY || undefined,
  });
}
