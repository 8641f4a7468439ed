// An entry of its own, which imports nothing, since the CLI loads it at every start.

/** A command-line flag and its help. One that takes `<n>` is a whole number. */
export type ModelFlag = readonly [flag: string, help: string];

/** OpenAI's limit on the texts in one request. */
export const MOST_INPUTS = 2048;

/** The flags that choose an embedding model. The key has none, since other users can see a process's arguments. */
export const EMBEDDING_FLAGS: readonly ModelFlag[] = [
  ["--embedding-model <name>", "a model of an OpenAI-compatible endpoint (default: none)"],
  ["--embedding-url <url>", "such as http://localhost:11434/v1; its key goes in CITABLE_EMBEDDING_KEY"],
  ["--embedding-dimensions <n>", "ask for vectors of this length"],
  ["--embedding-max-input-tokens <n>", "embed a longer text in parts (default: 8192)"],
  ["--embedding-document-prefix <text>", "put before each passage, for models that want it"],
  ["--embedding-query-prefix <text>", "put before each question, for models that want it"],
  ["--embedding-batch-size <n>", "most texts in one request (default: 128, or fewer if that fails)"],
  ["--embedding-timeout-ms <n>", "how long one request may take (default: 120000)"],
  [
    "--embedding-query-timeout-ms <n>",
    "how long a search waits before it uses full text alone (default: 4000)",
  ],
];

/** The flags that choose a chat model. */
export const CHAT_FLAGS: readonly ModelFlag[] = [
  ["--chat-model <name>", "a model of an OpenAI-compatible endpoint (default: none, which gives passages)"],
  ["--chat-url <url>", "such as http://localhost:11434/v1; its key goes in CITABLE_CHAT_KEY"],
  ["--chat-timeout-ms <n>", "how long one request may take (default: 120000)"],
];

/** `EMBEDDING_FLAGS` as parsed. */
export interface EmbeddingFlags {
  embeddingModel?: string;
  embeddingUrl?: string;
  embeddingDimensions?: number;
  embeddingMaxInputTokens?: number;
  embeddingDocumentPrefix?: string;
  embeddingQueryPrefix?: string;
  embeddingBatchSize?: number;
  embeddingTimeoutMs?: number;
  embeddingQueryTimeoutMs?: number;
}

/** `CHAT_FLAGS` as parsed. */
export interface ChatFlags {
  chatModel?: string;
  chatUrl?: string;
  chatTimeoutMs?: number;
}

/** A program's own error for a wrong call. */
type WrongCall = new (message: string) => Error;

/** The options for `openAiEmbedder`, if the flags name a model. */
export function embedderOptionsOf(flags: EmbeddingFlags, Wrong: WrongCall) {
  const endpoint = endpointFor("embedding", flags.embeddingModel, flags.embeddingUrl, Wrong);
  return (
    endpoint && {
      ...endpoint,
      dimensions: flags.embeddingDimensions,
      maxInputTokens: flags.embeddingMaxInputTokens,
      documentPrefix: flags.embeddingDocumentPrefix || undefined,
      queryPrefix: flags.embeddingQueryPrefix || undefined,
      batchSize: counted("--embedding-batch-size", flags.embeddingBatchSize, Wrong, MOST_INPUTS),
      timeoutMs: counted("--embedding-timeout-ms", flags.embeddingTimeoutMs, Wrong),
      queryTimeoutMs: counted("--embedding-query-timeout-ms", flags.embeddingQueryTimeoutMs, Wrong),
    }
  );
}

/** The options for `openAiChat`, if the flags name a model. */
export function chatOptionsOf(flags: ChatFlags, Wrong: WrongCall) {
  const endpoint = endpointFor("chat", flags.chatModel, flags.chatUrl, Wrong);
  return endpoint && { ...endpoint, timeoutMs: counted("--chat-timeout-ms", flags.chatTimeoutMs, Wrong) };
}

/** The options' own check would name the option, which is not what the user typed. */
function counted(flag: string, given: number | undefined, Wrong: WrongCall, most = Infinity) {
  if (given === undefined || (given >= 1 && given <= most)) return given;
  throw new Wrong(`${flag} must be ${most === Infinity ? "at least 1" : `from 1 to ${most}`}, not ${given}.`);
}

/** A variable that is set and empty counts as unset. */
function endpointFor(use: "embedding" | "chat", model = "", url = "", Wrong: WrongCall) {
  if (url && !model) throw new Wrong(`--${use}-url needs --${use}-model.`);
  const apiKey = process.env[`CITABLE_${use.toUpperCase()}_KEY`] || undefined;
  return model ? { model, baseUrl: url || undefined, apiKey } : undefined;
}

/** The environment variable that stands for a flag, given the flag's name without its dashes. */
export function variableOf(flagName: string): string {
  return `CITABLE_${flagName.toUpperCase().replaceAll("-", "_")}`;
}
