import { messageOf, rule } from "@citable/core/internal";
import { StoreError } from "../errors.js";

/** The tokens that a model counted for one reply. */
export interface TokenUsage {
  inputTokens: number;
  outputTokens: number;
}

/** A model that writes text. */
export interface ChatModel {
  /** Its name, for messages. */
  readonly model: string;
  /** Replies to `instructions`, the system message, and `prompt`, the user's. */
  chat(request: {
    instructions: string;
    prompt: string;
    signal?: AbortSignal;
  }): Promise<{ text: string; isCutShort?: boolean; usage?: TokenUsage }>;
}

/** What the option `chatModel` accepts. */
export const CHAT_MODEL = rule("an object with a model's name and a chat function", (value) => {
  const { model, chat } = Object(value) as Partial<ChatModel>;
  return typeof model === "string" && model !== "" && typeof chat === "function";
});

/** The model's reply. A failure is `model_failed`, and an abort is the signal's reason. */
export async function askChatModel(
  chatModel: ChatModel,
  request: Parameters<ChatModel["chat"]>[0],
): ReturnType<ChatModel["chat"]> {
  try {
    const reply = await chatModel.chat(request);
    request.signal?.throwIfAborted();
    if (typeof reply?.text !== "string") throw new TypeError("Its reply must be an object with a text.");
    return reply;
  } catch (cause) {
    request.signal?.throwIfAborted();
    if (cause instanceof StoreError) throw cause;
    throw new StoreError("model_failed", `The model "${chatModel.model}" failed: ${messageOf(cause)}`, {
      cause,
    });
  }
}
