import { OPENAI_RULES, type OpenAiOptions, openAiClient } from "@citable/openai";
import type { ChatModel } from "../answers/chat-model.js";
import { StoreError } from "../errors.js";
import { checkOptions } from "../option-rules.js";

/** Which chat model to use, and how to reach it. */
export interface OpenAiChatOptions extends OpenAiOptions {
  /** Further attempts after a rate limit, a server's error, a timeout or a lost connection. Default 2. */
  maxRetries?: number;
}

/** A chat model at an OpenAI-compatible endpoint, such as OpenAI's own, Ollama's or vLLM's. */
export function openAiChat(options: OpenAiChatOptions): ChatModel {
  checkOptions(options, OPENAI_RULES);
  // Someone is waiting for the answer, so it gives up sooner than a sync does.
  const { model, maxRetries = 2 } = options;
  const { call } = openAiClient({ ...options, maxRetries }, (...details) => new StoreError(...details));
  return {
    model,
    async chat({ instructions, prompt, signal }) {
      // OpenAI's reasoning models refuse `temperature` and `max_tokens`, and older vLLM `max_completion_tokens`.
      const messages = [
        { role: "system" as const, content: instructions },
        { role: "user" as const, content: prompt },
      ];
      const completion = await call(
        (client, settings) => client.chat.completions.create({ model, messages }, settings),
        signal,
      );
      return replyIn(completion, model);
    },
  };
}

function replyIn(completion: unknown, model: string): Awaited<ReturnType<ChatModel["chat"]>> {
  const { choices, usage } = Object(completion);
  const { message, finish_reason: finish } = Object(choices?.[0]);
  // A refusal has no content, and some servers give it in parts.
  const content: unknown = message?.content ?? "";
  const text = Array.isArray(content)
    ? content.map((part) => (part?.type === "text" ? part.text : "")).join("")
    : content;
  if (!message || typeof text !== "string")
    throw new StoreError(
      "model_failed",
      `The model "${model}" gave an answer with no message. Check that the address is an OpenAI-compatible one.`,
    );
  const { prompt_tokens: inputTokens, completion_tokens: outputTokens } = Object(usage);
  const isCounted = [inputTokens, outputTokens].every((count) => Number.isSafeInteger(count) && count >= 0);
  return {
    text,
    isCutShort: ["length", "content_filter", "abort"].includes(finish),
    ...(isCounted && { usage: { inputTokens, outputTokens } }),
  };
}
