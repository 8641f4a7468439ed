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
  /** Further attempts after a rate limit, a server's error, a timeout or a lost connection. Default 5. */
  maxRetries?: number;
}

/** Makes the caller's own kind of error. The cause of a `model_failed` is `{ status }`, 0 if there was no answer. */
export type MakeError = (
  code: "invalid_option" | "model_failed",
  message: string,
  options?: { cause: { status: number } },
) => Error;

type Rule = readonly [expected: string, accepts: (value: unknown) => boolean];

const NAME: Rule = [
  "a string that is not empty",
  (value) => typeof value === "string" && value !== "" && !value.includes("\0"),
];
const wholeFrom = (least: number): Rule => [
  `a whole number of at least ${least}`,
  (value) => Number.isSafeInteger(value) && Number(value) >= least,
];

/** What each option accepts, for the caller to check along with its own. */
export const OPENAI_RULES: Record<keyof OpenAiOptions, Rule> = {
  model: NAME,
  baseUrl: NAME,
  apiKey: NAME,
  timeoutMs: wholeFrom(1),
  maxRetries: wholeFrom(0),
};
