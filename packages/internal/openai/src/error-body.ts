/**
 * Where servers put their words. OpenAI and Ollama use `error`; Mistral, Text Embeddings Inference and older vLLM
 * `message`; FastAPI `detail`, whose items have `msg`; and OpenRouter gives its provider's in `metadata.raw`.
 */
const WORDED_FIELDS = ["error", "message", "detail", "msg", "metadata", "raw"];
/** Deeper than any of those shapes. */
const DEEPEST = 6;

/** What the JSON body of an error says, or the JSON itself if it has no known shape. */
export function wordsOfBody(body: unknown): string {
  return [...new Set(wordsIn(body, DEEPEST))].join(": ") || JSON.stringify(body);
}

/** Other fields are left out, since FastAPI echoes the whole input in one. */
function wordsIn(value: unknown, depth: number): string[] {
  if (typeof value === "string") return value ? [value] : [];
  if (typeof value !== "object" || value === null || depth === 0) return [];
  const parts = Array.isArray(value) ? value : WORDED_FIELDS.map((field) => Reflect.get(value, field));
  return parts.flatMap((part) => wordsIn(part, depth - 1));
}
