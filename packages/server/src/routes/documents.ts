import type { FastifyInstance } from "fastify";
import type { Context } from "../http/context.js";
import { invalid, notFound } from "../http/errors.js";
import { noFile, type Part, partsOf } from "../http/incoming-files.js";
import { checkedCollection, checkedFilename, DEFAULT_COLLECTION } from "../http/names.js";
import { filesBody } from "../http/openapi.js";
import { failures, label, listOf, object, ref, text, whole } from "../http/schemas.js";
import type { Batch, IncomingFile } from "../ingest/uploads.js";
import { evenIfEmpty } from "./empty-store.js";

const COLLECTION = text(`Default \`${DEFAULT_COLLECTION}\`.`);
const BATCH_ID = /^[\w-]+$/;

const shown = (batch: Batch) => ({ batch_id: batch.id, ...batch });

/** `POST /documents`, for a scope that accepts files. */
export function addUploadRoute(app: FastifyInstance, { uploads, settings }: Context): void {
  const schema = {
    operationId: "uploadDocuments",
    summary: "Accepts files or a ZIP, to be read and stored. A name that is uploaded again is replaced.",
    querystring: object({}, { collection: COLLECTION, filename: text("The name of a raw body.") }),
    streamedBody: filesBody("many", { collection: text("As the parameter. It must come before the files.") }),
    response: {
      202: { description: "The files are safe, and wait.", headers: { Location: text() }, ...ref("Batch") },
      ...failures(400, 413, 422, 503),
    },
  };
  app.post<{ Querystring: { collection?: string; filename?: string } }>(
    "/documents",
    { schema, config: { access: "admin" } },
    async (request, reply) => {
      const parts = partsOf(request, request.query.filename, settings);
      let { collection } = request.query;
      let part = (await parts.next()).value;
      for (; part?.type === "field"; part = (await parts.next()).value) {
        collection ??= part.value;
        checkField(part, collection);
      }
      if (part?.type !== "file") throw noFile();
      const name = checkedCollection(collection);
      const batch = await uploads.accept(name, filesOf(part, parts, name));
      return reply.code(202).header("location", `/batches/${batch.id}`).send(shown(batch));
    },
  );
}

async function* filesOf(first: IncomingFile, rest: AsyncIterable<Part>, collection: string) {
  yield first;
  for await (const part of rest) {
    if (part.type === "file") yield part;
    else checkField(part, collection);
  }
}

function checkField({ name, value }: Part & { type: "field" }, collection: string): void {
  if (name !== "collection")
    throw invalid(`The form's field "${name}" is not a file. The only text field is "collection".`);
  if (checkedCollection(value) !== checkedCollection(collection))
    throw invalid("Give the collection once: as ?collection=, or as a field that comes before the files.");
}

/** The routes that tell of batches, and that list and delete documents. */
export function addDocumentRoutes(app: FastifyInstance, { uploads, store }: Context): void {
  app.get<{ Params: { id: string } }>(
    "/batches/:id",
    {
      config: { access: "read" },
      schema: {
        operationId: "getBatch",
        summary: "How far an upload has come, with each file's result and warnings.",
        params: object({ id: text() }),
        response: { 200: { description: "The batch.", ...ref("Batch") }, ...failures(404, 503) },
      },
    },
    async ({ params: { id } }) => {
      const batch = BATCH_ID.test(id) ? await uploads.batch(id) : undefined;
      if (!batch) throw notFound(`There is no batch ${JSON.stringify(id)}.`);
      return shown(batch);
    },
  );

  app.get<{ Querystring: { collection?: string; path?: string; limit: number; offset: number } }>(
    "/documents",
    {
      config: { access: "read" },
      schema: {
        operationId: "listDocuments",
        summary: "A page of the stored documents, in order of collection and name.",
        querystring: object(
          {},
          {
            collection: label("Default: all."),
            path: label("A file or a folder, in which `*` stands for any text."),
            limit: { ...whole(), minimum: 1, maximum: 1000, default: 100 },
            offset: { ...whole(), minimum: 0, default: 0 },
          },
        ),
        response: {
          200: {
            description: "The page.",
            ...object({
              documents: listOf(ref("Document")),
              nextOffset: { type: ["integer", "null"], description: "Null on the last page." },
            }),
          },
          ...failures(404, 422, 503),
        },
      },
    },
    async ({ query: { limit, offset, collection, path } }) => {
      const found = await evenIfEmpty(
        store,
        { collection, path, limit: limit + 1, offset },
        store.listSources,
      );
      return {
        documents: found.slice(0, limit).map(({ path: filename, ...rest }) => ({ filename, ...rest })),
        nextOffset: found.length > limit ? offset + limit : null,
      };
    },
  );

  app.delete<{ Params: { "*": string }; Querystring: { collection?: string } }>(
    "/documents/*",
    {
      config: { access: "admin" },
      schema: {
        operationId: "deleteDocument",
        summary: "Deletes a document, and overrules its uploads that still wait. Its name may hold slashes.",
        params: { type: "object", properties: { filename: text() } },
        querystring: object({}, { collection: COLLECTION }),
        response: { 204: { description: "It is gone.", type: "null" }, ...failures(400, 404, 409, 422, 503) },
      },
    },
    async ({ params, query }, reply) => {
      const [collection, filename] = [checkedCollection(query.collection), checkedFilename(params["*"])];
      if (!(await uploads.deleteDocument(collection, filename)))
        throw notFound(`There is no document "${filename}" in the collection "${collection}".`);
      return reply.code(204).send();
    },
  );
}
