import { messageOf } from "@citable/core/internal";
import { OPENAI_RULES, type OpenAiOptions, openAiClient } from "@citable/openai";
import type { ChatModel } from "../answers/chat-model.js";
import { StoreError } from "../errors.js";
import { checkOptions } from "../option-rules.js";
import { statusOf } from "./refusal.js";

/** Someone is waiting for the answer, so it gives up sooner than a sync does. */
const RETRIES = 2;

/** How chat templates (Gemma 2, Mistral 7B), Google's API and OpenAI's o1-mini turn down a system message. */
const NO_SYSTEM_ROLE =
  /system['"`]? ?_?(role|message|prompt|instruction)|\broles?\b.*\bsystem\b|roles must alternate|only user and assistant roles|developer instruction/i;

/** Which chat model to use, and how to reach it. */
export interface OpenAiChatOptions extends OpenAiOptions {
  /**
   * Further attempts after a rate limit, a server's error, a timeout or a lost connection.
   * Default 2, and as many as it takes to outlast a rate limit of one minute.
   */
  maxRetries?: number;
}

/** A chat model at an OpenAI-compatible endpoint, such as OpenAI's own, Ollama's or vLLM's. */
export function openAiChat(options: OpenAiChatOptions): ChatModel {
  checkOptions(options, OPENAI_RULES);
  const { model } = options;
  const { call } = openAiClient(options, (...details) => new StoreError(...details), RETRIES);
  let hasSystemRole = true;
  return {
    model,
    async chat({ instructions, prompt, signal }) {
      // OpenAI's reasoning models refuse `temperature` and `max_tokens`, and older vLLM `max_completion_tokens`.
      const send = async (...messages: { role: "system" | "user"; content: string }[]) =>
        replyIn(
          await call(
            (client, settings) => client.chat.completions.create({ model, messages }, settings),
            signal,
          ),
          model,
        );
      if (hasSystemRole) {
        try {
          return await send({ role: "system", content: instructions }, { role: "user", content: prompt });
        } catch (error) {
          if (!refusesSystemRole(error)) throw error;
        }
      }
      const reply = await send({ role: "user", content: `${instructions}\n\n${prompt}` });
      hasSystemRole = false;
      return reply;
    },
  };
}

/** A template's exception reaches the client as a 500 from llama.cpp. */
function refusesSystemRole(error: unknown): boolean {
  return [400, 422, 500].includes(statusOf(error) ?? 0) && NO_SYSTEM_ROLE.test(messageOf(error));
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
