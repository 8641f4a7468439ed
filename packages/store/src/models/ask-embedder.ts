import { inspect } from "node:util";
import type { EmbedContext, Embedder } from "@citable/core";
import { messageOf, untilAborted } from "@citable/core/internal";
import { StoreError } from "../errors.js";
import { unit } from "../vectors/vector.js";

/** Unit vectors for the texts. A failure is `model_failed`, and an abort is the signal's reason. */
export async function askEmbedder(
  embedder: Embedder,
  texts: readonly string[],
  context: EmbedContext,
): Promise<Float32Array[]> {
  context.signal?.throwIfAborted();
  let answer: unknown;
  try {
    const asked = Promise.resolve(embedder.embed(texts, context));
    // A user's own embedder may ignore the signal.
    answer = await (context.signal ? untilAborted(asked, context.signal) : asked);
  } catch (cause) {
    context.signal?.throwIfAborted();
    if (cause instanceof StoreError) throw cause;
    throw new StoreError("model_failed", `The model "${embedder.model}" failed: ${messageOf(cause)}`, {
      cause,
    });
  }
  return checkedVectors(embedder.model, answer, texts.length).map(unit);
}

/** The answer, if it is `count` vectors of one length that hold only finite numbers. */
export function checkedVectors(model: string, answer: unknown, count: number): ArrayLike<number>[] {
  const wrong = (what: string) => new StoreError("model_failed", `The model "${model}" gave ${what}.`);
  const shown = (value: unknown) => inspect(value, { depth: 0, maxStringLength: 20, breakLength: Infinity });
  if (!Array.isArray(answer)) throw wrong(`${shown(answer)} in place of an array of vectors`);
  if (answer.length !== count) throw wrong(`${answer.length} vectors for ${count} texts`);
  for (const vector of answer) {
    if (typeof vector !== "object" || !Number.isInteger(vector?.length))
      throw wrong(`${shown(vector)} in place of a vector`);
    if (vector.length === 0) throw wrong("an empty vector");
    if (vector.length !== answer[0].length)
      throw wrong(`vectors of both ${answer[0].length} and ${vector.length} dimensions`);
    for (let at = 0; at < vector.length; at++)
      if (!Number.isFinite(vector[at])) throw wrong(`a vector that holds ${shown(vector[at])}`);
  }
  return answer;
}
