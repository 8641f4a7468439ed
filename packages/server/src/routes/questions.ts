import type { Warning } from "@citable/core";
import { type SearchOptions, StoreError } from "@citable/store";
import type { FastifyInstance } from "fastify";
import { whenClientLeaves } from "../http/connections.js";
import type { Context } from "../http/context.js";
import { failures, label, listOf, NOT_BLANK, object, ref, text, whole } from "../http/schemas.js";
import { evenIfEmpty } from "./empty-store.js";

type Filters = Pick<SearchOptions, "collection" | "path" | "kind" | "limit">;

/** These bound the work that one request can ask of the database and the model. */
const MOST = { characters: 10_000, hits: 100, filterValues: 50 };

const WORDS = { type: "string", pattern: NOT_BLANK, maxLength: MOST.characters };
const FRACTION = { type: "number", minimum: 0, maximum: 1 };

const oneOrMany = (description: string) => ({
  ...label(description),
  type: ["string", "array"],
  items: label("One of several."),
  minItems: 1,
  maxItems: MOST.filterValues,
});

const FILTERS = {
  collection: oneOrMany("Default: all."),
  path: oneOrMany("The name of a stored file, folder or archive, in which `*` stands for any text."),
  kind: oneOrMany("A format, such as `pdf`."),
  limit: { ...whole("The most chunks to retrieve."), minimum: 1, maximum: MOST.hits },
};

const WARNINGS = {
  ...listOf(ref("Problem")),
  description: "`text_only` if full text stood in for the vectors.",
};

const FAILURES = failures(400, 404, 413, 422, 502, 503);

const SEARCH = {
  operationId: "search",
  summary: "The chunks that best match a query, best first.",
  body: object(
    { query: WORDS },
    {
      ...FILTERS,
      mode: { type: "string", enum: ["text", "vector", "hybrid"] },
      fusion: { type: "string", enum: ["rrf", "weighted"] },
      vectorWeight: FRACTION,
      mmr: FRACTION,
    },
  ),
  response: {
    200: { description: "The hits.", ...object({ hits: listOf(ref("Hit")) }, { warnings: WARNINGS }) },
    ...FAILURES,
  },
};

const ANSWER = object(
  {
    answer: text(),
    mode: {
      type: "string",
      enum: ["generated", "passages", "no_evidence"],
      description: "Written by the chat model; the best passages, without one; or nothing was found.",
    },
    sources: listOf(
      object({ filename: text(), chunk_id: text(), citation: text(), snippet: text(), collection: text() }),
    ),
  },
  { usage: object({ inputTokens: whole(), outputTokens: whole() }), warnings: WARNINGS },
);

const QUERY = {
  operationId: "query",
  summary: "Answers a question from the stored documents, with its sources.",
  body: object({ question: WORDS }, FILTERS),
  response: { 200: { description: "The answer.", ...ANSWER }, ...FAILURES },
};

/** `POST /search` and `POST /query`. */
export function addQuestionRoutes(
  app: FastifyInstance,
  { store, uploads, settings, metrics }: Context,
): void {
  const config = { access: "read" } as const;

  /** The result, with a warning if full text stood in for the vectors. */
  async function retrieve<Options extends SearchOptions, Result extends object>(
    options: Options,
    find: (options: Options) => Promise<Result>,
  ): Promise<Result & { warnings?: Warning[] }> {
    const warnings: Warning[] = [];
    // A search by vectors alone has nothing to fall back on, so it waits for the model.
    const onFallback = options.mode === "vector" ? undefined : (warning: Warning) => warnings.push(warning);
    let result: Result;
    try {
      result = await evenIfEmpty(store, { ...options, onFallback }, find);
    } catch (error) {
      // Text is stored before its vectors, so while the first files are in hand there may be none for this model.
      if (options.mode || !(error instanceof StoreError && error.code === "not_found")) throw error;
      const { pending, processing } = await uploads.counts();
      if (pending + processing === 0) throw error;
      result = await find({ ...options, mode: "text" });
      warnings.push({
        code: "text_only",
        message: "Searched by full text only. The first vectors are still being made.",
      });
    }
    if (warnings.length === 0) return result;
    metrics.countFallback();
    return { ...result, warnings };
  }

  app.post<{ Body: SearchOptions & { query: string } }>(
    "/search",
    { schema: SEARCH, config },
    async ({ body: { query, ...options } }, reply) => {
      const signal = whenClientLeaves(reply);
      return retrieve(options, async (given) => ({ hits: await store.search(query, { ...given, signal }) }));
    },
  );

  app.post<{ Body: Filters & { question: string } }>(
    "/query",
    { schema: QUERY, config },
    async ({ body: { question, ...filters } }, reply) => {
      const options = { ...filters, chatModel: settings.chatModel, signal: whenClientLeaves(reply) };
      const answer = await retrieve(options, (given) => store.ask(question, given));
      if (answer.usage) metrics.countChat(answer.usage);
      return answer;
    },
  );
}
