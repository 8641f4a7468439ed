import { hash } from "node:crypto";
import type { Embedder } from "@citable/core";

/** About 120 MB of the largest usual vectors. */
const MOST_REMEMBERED = 10_000;

/** An edited copy repeats nearly every sentence of its document, and a model charges for each one. */
export function remembering(embedder: Embedder): Embedder {
  const known = new Map<string, Float32Array>();
  return {
    model: embedder.model,
    async embed(texts, context) {
      if (known.size > MOST_REMEMBERED) known.clear();
      const keyOf = (text: string) => hash("sha256", text, "base64");
      const fresh = [...new Set(texts)].filter((text) => !known.has(keyOf(text)));
      const vectors = fresh.length > 0 ? await embedder.embed(fresh, context) : [];
      for (const [at, text] of fresh.entries()) known.set(keyOf(text), Float32Array.from(vectors[at] ?? []));
      return texts.map((text) => known.get(keyOf(text)) ?? []);
    },
  };
}
