import type { Readable } from "node:stream";
import multipart, { type Multipart } from "@fastify/multipart";
import type { FastifyInstance, FastifyRequest } from "fastify";
import type { IncomingFile } from "../ingest/uploads.js";
import type { Limits } from "../options.js";
import { clientLeft, HttpError, invalid, tooLarge } from "./errors.js";
import { checkedFilename } from "./names.js";

/** A file, or a text field of a form. */
export type Part = ({ type: "file" } & IncomingFile) | { type: "field"; name: string; value: string };

/** More than any valid field needs. */
const FIELDS = { fields: 10, fieldSize: 1024 };

/** Lets the routes of this scope stream their bodies, of whatever type, with `partsOf`. */
export async function acceptFiles(scope: FastifyInstance, limits: Limits): Promise<void> {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser("*", (_request, _body, done) => done(null));
  // The parser cuts a file short at its limit, so ours must be met first.
  const { maxFiles, maxFileBytes } = limits;
  await scope.register(multipart, {
    preservePath: true,
    limits: { ...FIELDS, fileSize: maxFileBytes + 1, parts: maxFiles + FIELDS.fields + 1 },
  });
  scope.addHook("onRequest", async ({ headers }) => {
    const length = Number(headers["content-length"]);
    if (length > limits.maxBodyBytes) throw bodyTooLarge(limits);
    if (length > maxFileBytes && !/^multipart\/form-data/i.test(headers["content-type"] ?? ""))
      throw tooLarge(`The file is over the limit of ${maxFileBytes} bytes.`);
  });
}

/** The parts of a form, or a raw body as one file called `filename`. Read each file before asking for the next part. */
export async function* partsOf(
  request: FastifyRequest,
  filename: string | undefined,
  limits: Limits,
): AsyncGenerator<Part, void> {
  if (request.isMultipart()) {
    if (filename !== undefined) throw invalid("?filename= is for a raw body. A form names its files itself.");
    return yield* formParts(request, limits);
  }
  if (filename === undefined) throw noFile();
  yield fileOf(filename, request.raw, Math.min(limits.maxFileBytes, limits.maxBodyBytes));
}

export const noFile = () =>
  invalid("There is no file. Send multipart/form-data, or a file's bytes as the body with ?filename=NAME.");

const bodyTooLarge = ({ maxBodyBytes }: Limits) =>
  tooLarge(`The request is over the limit of ${maxBodyBytes} bytes.`);

async function* formParts(request: FastifyRequest, limits: Limits): AsyncGenerator<Part, void> {
  const parts = request.parts();
  const next = (): Promise<Multipart | undefined> =>
    parts.next().then(
      ({ value }) => value,
      (error) => Promise.reject(bodyError(error)),
    );
  // The parser must be listening before the counter starts the flow.
  const first = next();
  let size = 0;
  request.raw.on("data", function count({ length }: Buffer) {
    size += length;
    if (size > limits.maxBodyBytes) request.raw.off("data", count).emit("error", bodyTooLarge(limits));
  });

  let files = 0;
  for (let part = await first; part; part = await next()) {
    if (part.type === "field") yield { type: "field", name: part.fieldname, value: String(part.value) };
    else if (++files > limits.maxFiles)
      throw tooLarge(`A request may hold at most ${limits.maxFiles} files.`);
    else yield fileOf(part.filename ?? "", part.file, limits.maxFileBytes);
  }
}

function fileOf(given: string, stream: Readable, mostBytes: number): Part {
  const filename = checkedFilename(given);
  async function* bytes() {
    let size = 0;
    try {
      // Destroying a request would close the connection before the client has been told why.
      for await (const piece of stream.iterator({ destroyOnReturn: false })) {
        size += piece.length;
        if (size > mostBytes) throw tooLarge(`${filename} is over the limit of ${mostBytes} bytes.`);
        yield piece;
      }
    } catch (error) {
      throw bodyError(error);
    }
  }
  return { type: "file", filename, bytes: bytes() };
}

function bodyError(error: unknown): HttpError {
  if (error instanceof HttpError) return error;
  const { code, statusCode, message } = Object(error);
  if (code === "ECONNRESET" || code === "FST_MP_PREMATURE_CLOSE") return clientLeft();
  if (statusCode === 413) return tooLarge(`The form is too large: ${message}.`);
  return new HttpError(400, "bad_request", `The body cannot be read: ${message}.`);
}
