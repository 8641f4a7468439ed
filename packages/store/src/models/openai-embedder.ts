import { type EmbedContext, type Embedder, estimateTokens } from "@citable/core";
import { Batcher, STRING } from "@citable/core/internal";
import { OPENAI_RULES, type OpenAiOptions, openAiClient } from "@citable/openai";
import { MOST_INPUTS } from "@citable/openai/flags";
import { StoreError } from "../errors.js";
import { checkOptions, wholeFrom } from "../option-rules.js";
import { unit } from "../vectors/vector.js";
import { checkedVectors } from "./ask-embedder.js";
import { isRefusal, isTimeout, isTooLong } from "./refusal.js";
import { halvesOf, partsOf, SHORTEST_TO_CUT } from "./text-parts.js";

/** Which embedding model to use, and how. */
export interface OpenAiEmbedderOptions extends OpenAiOptions {
  /** Asks for shorter vectors, of a model that can give them. */
  dimensions?: number;
  /** Put before each passage, for a model that wants it, such as `search_document: `. */
  documentPrefix?: string;
  /** Put before each query, such as `search_query: `. */
  queryPrefix?: string;
  /** Texts in one request, at most 2,048. Fewer are sent once so many are refused or time out. Default 128. */
  batchSize?: number;
  /** How long a search that can fall back on full text waits for its query's vector. Default 4,000. */
  queryTimeoutMs?: number;
  /** A text of more estimated tokens gets the mean of its parts' vectors. Default 8,192. */
  maxInputTokens?: number;
}

/** OpenAI's limits. */
const MOST = { inputs: MOST_INPUTS, inputTokens: 8192, requestTokens: 300_000 };
/** Tokens are estimated, so a request is filled only this far. */
const REQUEST_FILL = 0.8;

const RULES = {
  ...OPENAI_RULES,
  dimensions: wholeFrom(1),
  documentPrefix: STRING,
  queryPrefix: STRING,
  batchSize: wholeFrom(1, MOST.inputs),
  queryTimeoutMs: wholeFrom(1),
  maxInputTokens: wholeFrom(SHORTEST_TO_CUT),
};

type Vector = ArrayLike<number>;
type Request = (texts: readonly string[]) => Promise<Vector[]>;

/** An embedder for an OpenAI-compatible endpoint, such as OpenAI's own, Ollama's or vLLM's. */
export function openAiEmbedder(options: OpenAiEmbedderOptions): Embedder {
  checkOptions(options, RULES);
  const { call } = openAiClient(options, (...details) => new StoreError(...details));
  const { model, dimensions, documentPrefix = "", queryPrefix = "" } = options;
  const { batchSize = 128, maxInputTokens = MOST.inputTokens, queryTimeoutMs } = options;
  const batcher = new Batcher(() => batchSize);

  async function embed(
    texts: readonly string[],
    { purpose, signal, maxRetries }: EmbedContext,
  ): Promise<Vector[]> {
    const prefix = purpose === "query" ? queryPrefix : documentPrefix;
    const request: Request = async (batch) => {
      // OpenAI refuses an empty text. Not every server can give base64, which the library would ask for.
      const input = batch.map((text) => prefix + text || " ");
      const body = { model, input, encoding_format: "float" as const, ...(dimensions && { dimensions }) };
      const limits = { maxRetriesOfContent: maxRetries, repeatsTimeout: batch.length === 1 };
      const answer = await call(
        (client, settings) => client.embeddings.create(body, settings),
        signal,
        limits,
      );
      return vectorsIn(answer, batch.length, options);
    };
    const prefixTokens = estimateTokens(prefix);
    const parted = texts.map((text) => partsOf(text, maxInputTokens - prefixTokens));
    const vectors: Vector[] = [];
    // A caller that halves batches itself keeps what each half gives, where a later failure here would lose it.
    const isHalved = maxRetries === undefined ? mayBeTooMuch : isTooLong;
    for (const group of withinRequestTokens(parted.flat(), prefixTokens))
      await batcher.run(group, {
        send: async (batch) => void vectors.push(...(await request(batch))),
        async recover(error, [first = "", ...others]) {
          if (others.length === 0) vectors.push(await embedInHalves(request, first, error));
          else if (!isHalved(error)) throw error;
        },
      });
    checkedVectors(model, vectors, vectors.length);
    let at = 0;
    return parted.map((parts) => {
      at += parts.length;
      return meanOf(parts, vectors.slice(at - parts.length, at));
    });
  }

  return {
    model: nameOf(options),
    get batchSize() {
      return batcher.size;
    },
    ...(queryTimeoutMs && { queryTimeoutMs }),
    embed,
  };
}

/** Servers word a cap on the batch in many ways, so any refusal may be one. */
function mayBeTooMuch(error: unknown): boolean {
  return isRefusal(error) || isTimeout(error);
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

/** The texts in runs, none of which has more tokens than a request may. */
function* withinRequestTokens(texts: readonly string[], prefixTokens: number): Generator<string[]> {
  let batch: string[] = [];
  let total = 0;
  for (const text of texts) {
    const tokens = prefixTokens + estimateTokens(text);
    if (batch.length > 0 && total + tokens > MOST.requestTokens * REQUEST_FILL) {
      yield batch;
      [batch, total] = [[], 0];
    }
    batch.push(text);
    total += tokens;
  }
  if (batch.length > 0) yield batch;
}

/** Only the server knows its real limit. A text that it calls too long gets the mean of its halves' vectors. */
async function embedInHalves(request: Request, text: string, failure: unknown): Promise<Vector> {
  if (!isTooLong(failure) || text.length < SHORTEST_TO_CUT) throw failure;
  const halves = halvesOf(text);
  const vectors: Vector[] = [];
  for (const half of halves)
    vectors.push(
      ...(await request([half]).catch(async (error) => [await embedInHalves(request, half, error)])),
    );
  return meanOf(halves, vectors);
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
