export { type OpenAiClient, openAiClient } from "./client.js";
export { saysTooLong } from "./failure.js";
export {
  CHAT_FLAGS,
  type ChatFlags,
  chatOptionsOf,
  EMBEDDING_FLAGS,
  type EmbeddingFlags,
  embedderOptionsOf,
  type ModelFlag,
  variableOf,
} from "./model-flags.js";
export { OPENAI_RULES, type OpenAiOptions } from "./options.js";
