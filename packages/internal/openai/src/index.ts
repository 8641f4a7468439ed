export { type OpenAiClient, openAiClient } from "./client.js";
export { saysTooLong } from "./failure.js";
export { OPENAI_RULES, type OpenAiOptions } from "./options.js";
export { withoutReasoning } from "./reasoning.js";
