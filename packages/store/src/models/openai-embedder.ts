import { type EmbedContext, type Embedder, estimateTokens } from "@citable/core";
import { STRING } from "@citable/core/internal";
import { OPENAI_RULES, type OpenAiOptions, openAiClient } from "@citable/openai";
import { StoreError } from "../errors.js";
import { checkOptions, wholeFrom } from "../option-rules.js";
import { unit } from "../vectors/vector.js";
import { checkedVectors } from "./ask-embedder.js";
import { isTooLong } from "./refusal.js";
import { halvesOf, partsOf, SHORTEST_TO_CUT } from "./text-parts.js";

/** Which embedding model to use, and how. */
export interface OpenAiEmbedderOptions extends OpenAiOptions {
  /** Asks for shorter vectors, of a model that can give them. */
  dimensions?: number;
  /** Put before each passage, for a model that wants it, such as `search_document: `. */
  documentPrefix?: string;
  /** Put before each query, such as `search_query: `. */
  queryPrefix?: string;
  /** Texts in one request, at most 2,048. Default 128. */
  batchSize?: number;
  /** A text of more estimated tokens gets the mean of its parts' vectors. Default 8,192. */
  maxInputTokens?: number;
}

/** OpenAI's limits. */
const MOST = { inputs: 2048, inputTokens: 8192, requestTokens: 300_000 };
/** Tokens are estimated, so a request is filled only this far. */
const REQUEST_FILL = 0.8;

const RULES = {
  ...OPENAI_RULES,
  dimensions: wholeFrom(1),
  documentPrefix: STRING,
  queryPrefix: STRING,
  batchSize: wholeFrom(1, MOST.inputs),
  maxInputTokens: wholeFrom(SHORTEST_TO_CUT),
};

type Vector = ArrayLike<number>;
type Request = (texts: readonly string[]) => Promise<Vector[]>;

/** An embedder for an OpenAI-compatible endpoint, such as OpenAI's own, Ollama's or vLLM's. */
export function openAiEmbedder(options: OpenAiEmbedderOptions): Embedder {
  checkOptions(options, RULES);
  const { call } = openAiClient(options, (...details) => new StoreError(...details));
  const { model, dimensions, documentPrefix = "", queryPrefix = "" } = options;
  const { batchSize = 128, maxInputTokens = MOST.inputTokens } = options;

  async function embed(texts: readonly string[], { purpose, signal }: EmbedContext): Promise<Vector[]> {
    const prefix = purpose === "query" ? queryPrefix : documentPrefix;
    const request: Request = async (batch) => {
      // OpenAI refuses an empty text. Not every server can give base64, which the library would ask for.
      const input = batch.map((text) => prefix + text || " ");
      const body = { model, input, encoding_format: "float" as const, ...(dimensions && { dimensions }) };
      const answer = await call((client, settings) => client.embeddings.create(body, settings), signal);
      return vectorsIn(answer, batch.length, options);
    };
    const prefixTokens = estimateTokens(prefix);
    const parted = texts.map((text) => partsOf(text, maxInputTokens - prefixTokens));
    const vectors: Vector[] = [];
    for (const batch of batchesOf(parted.flat(), batchSize, prefixTokens))
      vectors.push(...(await embedHalving(request, batch)));
    checkedVectors(model, vectors, vectors.length);
    let at = 0;
    return parted.map((parts) => {
      at += parts.length;
      return meanOf(parts, vectors.slice(at - parts.length, at));
    });
  }

  return { model: nameOf(options), embed };
}

/** The model with every setting that changes its vectors. */
function nameOf({
  model,
  dimensions,
  documentPrefix,
  queryPrefix,
  maxInputTokens,
}: OpenAiEmbedderOptions): string {
  const settings = Object.entries({ dimensions, documentPrefix, queryPrefix, maxInputTokens })
    .filter(([name, value]) => value && !(name === "maxInputTokens" && value === MOST.inputTokens))
    .map(([name, value]) => ` ${name}=${JSON.stringify(value)}`);
  return model + settings.join("");
}

function* batchesOf(texts: readonly string[], size: number, prefixTokens: number): Generator<string[]> {
  let batch: string[] = [];
  let total = 0;
  for (const text of texts) {
    const tokens = prefixTokens + estimateTokens(text);
    if (batch.length === size || (batch.length > 0 && total + tokens > MOST.requestTokens * REQUEST_FILL)) {
      yield batch;
      [batch, total] = [[], 0];
    }
    batch.push(text);
    total += tokens;
  }
  if (batch.length > 0) yield batch;
}

/** Only the server knows its real limits. What it calls too long is halved: first the batch, then the text. */
async function embedHalving(request: Request, texts: readonly string[]): Promise<Vector[]> {
  try {
    return await request(texts);
  } catch (error) {
    const [first = ""] = texts;
    if (!isTooLong(error) || (texts.length === 1 && first.length < SHORTEST_TO_CUT)) throw error;
    const pieces = texts.length > 1 ? texts : halvesOf(first);
    const half = pieces.length >> 1;
    const vectors = [
      ...(await embedHalving(request, pieces.slice(0, half))),
      ...(await embedHalving(request, pieces.slice(half))),
    ];
    return texts.length > 1 ? vectors : [meanOf(pieces, vectors)];
  }
}

/** Each part counts by its length. */
function meanOf(parts: readonly string[], vectors: readonly Vector[]): Vector {
  const [first = []] = vectors;
  if (vectors.length === 1) return first;
  const sum = new Float64Array(first.length);
  for (const [part, vector] of vectors.entries()) {
    const weight = estimateTokens(parts[part] ?? "");
    for (const [at, value] of unit(vector).entries()) sum[at] = (sum[at] ?? 0) + weight * value;
  }
  return unit(sum);
}

/** The answer's vectors, in order of `index`. */
function vectorsIn(answer: unknown, count: number, { model, dimensions }: OpenAiEmbedderOptions): Vector[] {
  const wrong = (what: string) => new StoreError("model_failed", `The model "${model}" gave ${what}.`);
  const { data } = Object(answer);
  if (!Array.isArray(data))
    throw wrong("an answer with no list of embeddings. Check that the address is an OpenAI-compatible one");
  // Some servers leave the index out where it is 0, or everywhere.
  const items = data
    .map((item, at) => ({ index: item?.index ?? at, vector: item?.embedding }))
    .sort((a, b) => a.index - b.index);
  const vectors = checkedVectors(
    model,
    items.map(({ vector }) => vector),
    count,
  );
  if (items.some(({ index }, at) => index !== at))
    throw wrong(`embeddings that are not numbered from 0 to ${count - 1}`);
  const length = vectors[0]?.length;
  if (dimensions && length !== dimensions) throw wrong(`${length} dimensions when asked for ${dimensions}`);
  return vectors;
}
