import { NAME, type Rule, required, secret, wholeFrom } from "@citable/core/internal";

/** How to reach a model at an OpenAI-compatible endpoint. */
export interface OpenAiOptions {
  /** The endpoint's name for the model. */
  model: string;
  /** Such as `http://localhost:11434/v1`. Default `OPENAI_BASE_URL`, or else OpenAI's own. */
  baseUrl?: string;
  /** Default `OPENAI_API_KEY`, but only for OpenAI's own address and that of `OPENAI_BASE_URL`. */
  apiKey?: string;
  /** How long one attempt may take. Default 120,000. */
  timeoutMs?: number;
  /**
   * Further attempts after a rate limit, a server's error, a timeout or a lost connection.
   * Default 5, and as many as it takes to outlast a rate limit of one minute.
   */
  maxRetries?: number;
}

/** Makes the caller's own kind of error. The cause of a `model_failed` is `{ status }`, 0 if there was no answer. */
export type MakeError = (
  code: "invalid_option" | "model_failed",
  message: string,
  options?: { cause: { status: number; isTimeout?: boolean } },
) => Error;

/** What each option accepts, for the caller to check along with its own. */
export const OPENAI_RULES: Record<keyof OpenAiOptions, Rule> = {
  model: required(NAME),
  baseUrl: NAME,
  apiKey: secret(NAME),
  timeoutMs: wholeFrom(1),
  maxRetries: wholeFrom(0),
};
