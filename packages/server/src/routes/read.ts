import { once } from "node:events";
import { Readable } from "node:stream";
import type { Chunk, ReadOptions } from "@citable/core";
import { untilAborted } from "@citable/core/internal";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { whenClientLeaves } from "../http/connections.js";
import type { Context } from "../http/context.js";
import { HttpError, invalid, reported } from "../http/errors.js";
import { noFile, type Part, partsOf } from "../http/incoming-files.js";
import { filesBody } from "../http/openapi.js";
import { failures, object, ref, text, whole } from "../http/schemas.js";

const JSON_LINES = "application/x-ndjson";
/** How long a client has to take the error line, if it had stopped reading. */
const LAST_LINE_MS = 5000;

/** The only reading options that a client may set. None names a file or lifts a limit of the server's. */
const CLIENT_OPTIONS = {
  maxChars: whole("The longest chunk, in characters."),
  maxTokens: whole("The longest chunk, in estimated tokens."),
  maxTableRows: whole("The most table rows in a chunk."),
  pdfPages: text("Such as `1-3,7`."),
  pdfChunkByPages: { type: "boolean", description: "`false` lets chunks run across a PDF's pages." },
  excelSheetName: text(),
  excelA1Range: text("Such as `A1:F40`."),
} satisfies Partial<Record<keyof ReadOptions, object>>;

const SCHEMA = {
  operationId: "read",
  summary: "Streams one file's chunks, and stores nothing.",
  querystring: object({}, { filename: text("The name of a raw body."), ...CLIENT_OPTIONS }),
  streamedBody: filesBody("one"),
  response: {
    200: {
      description: "A chunk on each line. If reading fails after the first, the last line is an error.",
      content: { [JSON_LINES]: { schema: { oneOf: [ref("Chunk"), ref("Error")] } } },
    },
    ...failures(400, 413, 415, 422, 504),
  },
};

/** `POST /read`, for a scope that accepts files. */
export function addReadRoute(app: FastifyInstance, { reader, settings }: Context): void {
  app.post<{ Querystring: Pick<ReadOptions, keyof typeof CLIENT_OPTIONS> & { filename?: string } }>(
    "/read",
    { schema: SCHEMA, config: { access: "read" } },
    async (request, reply) => {
      const { filename, ...options } = request.query;
      const signal = deadline(reply, settings.readTimeoutMs);
      const parts = partsOf(request, filename, settings);
      try {
        const file = (await untilAborted(parts.next(), signal)).value;
        if (file?.type !== "file") throw file ? oneFileOnly() : noFile();
        const input = Readable.from(onlyFile(file.bytes, parts), { objectMode: false });
        const chunks = reader.read(input, {
          ...settings.readOptions,
          ...options,
          name: file.filename,
          signal,
        });
        await sendLines(chunks, reply, signal);
      } catch (error) {
        const cause = signal.aborted ? signal.reason : error;
        if (!reply.sent) throw cause;
        endWithError(cause, request, reply);
      }
    },
  );
}

const oneFileOnly = () => invalid("Send one file and no other field. Options go in the URL.");

async function* onlyFile(bytes: AsyncIterable<Uint8Array>, rest: AsyncIterator<Part>) {
  yield* bytes;
  if (!(await rest.next()).done) throw oneFileOnly();
}

/** Unlike the reader's own timeout it counts time spent waiting for the client, who could else hold a thread for good. */
function deadline(reply: FastifyReply, ms: number): AbortSignal {
  const controller = new AbortController();
  const late = () => new HttpError(504, "timeout", `The file was not read within ${ms} ms.`);
  const timer = setTimeout(() => controller.abort(late()), ms).unref();
  reply.raw.once("close", () => clearTimeout(timer));
  return AbortSignal.any([controller.signal, whenClientLeaves(reply)]);
}

/** The status waits for the first chunk, so that a file that cannot be read at all gets a fitting one. */
async function sendLines(chunks: AsyncIterable<Chunk>, reply: FastifyReply, signal: AbortSignal) {
  const begun = () =>
    reply.sent ? reply.raw : reply.hijack().raw.writeHead(200, { "content-type": JSON_LINES });
  for await (const chunk of chunks)
    if (!begun().write(`${JSON.stringify(chunk)}\n`)) await once(reply.raw, "drain", { signal });
  begun().end();
}

function endWithError(error: unknown, request: FastifyRequest, { raw }: FastifyReply): void {
  const timer = setTimeout(() => raw.destroy(), LAST_LINE_MS).unref();
  raw.end(`${JSON.stringify(reported(error, request).body)}\n`, () => clearTimeout(timer));
}
