import { randomUUID } from "node:crypto";
import { maxHeaderSize, STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import fastify, {
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  LogController,
} from "fastify";
import { addDocumentRoutes, addUploadRoute } from "../routes/documents.js";
import { addQuestionRoutes } from "../routes/questions.js";
import { addReadRoute } from "../routes/read.js";
import { addStatusRoutes } from "../routes/status.js";
import { manageBodies } from "./connections.js";
import type { Context } from "./context.js";
import { clientLeft, HttpError, notFound, sendError, tooLarge } from "./errors.js";
import { createGuard, type Guard } from "./guard.js";
import { acceptFiles } from "./incoming-files.js";
import { describeRoutes } from "./openapi.js";
import { readQueryValues, validationError } from "./validation.js";

/** Far more than any question with its filters. */
const MOST_JSON_BYTES = 2 ** 20;
/** Time to send a request: the largest by default, at 5 Mbit/s. */
const REQUEST_TIMEOUT_MS = 900_000;

/** The HTTP API, not yet listening. */
export async function buildApp(context: Context): Promise<FastifyInstance> {
  const { settings, log } = context;
  const app: FastifyInstance = fastify({
    loggerInstance: log,
    // Fastify's own lines hold the URL, where a careless client may have put its key.
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    trustProxy: settings.trustProxy || false,
    bodyLimit: Math.min(MOST_JSON_BYTES, settings.maxBodyBytes),
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: maxHeaderSize },
    exposeHeadRoutes: false,
    return503OnClosing: false,
    ajv: { customOptions: { coerceTypes: false, removeAdditional: false, allowUnionTypes: true } },
    schemaErrorFormatter: validationError,
    clientErrorHandler: refuseConnection,
    // A URL that cannot be routed meets no hook.
    frameworkErrors(error, request, reply) {
      record(request, reply, context);
      const refuse = (why: unknown) => sendError(why, request, reply);
      guard(request, reply, "read").then(() => refuse(error), refuse);
    },
  });
  const guard: Guard = await createGuard(app, context);

  app.decorateRequest("key").decorateRequest("failure");
  app.addHook("onRequest", async (request, reply) => {
    record(request, reply, context);
    await guard(request, reply, request.is404 ? "read" : request.routeOptions.config.access);
    if (request.is404) throw notFound("There is no such route. GET /openapi.json lists them.");
  });
  app.addHook("preValidation", readQueryValues);
  app.setErrorHandler(sendError);
  // Schemas describe the answers, and must not drop a field from them.
  app.setSerializerCompiler(() => (data) => JSON.stringify(data));
  manageBodies(app);
  acceptJson(app);
  await describeRoutes(app);

  await app.register(async (scope) => {
    await acceptFiles(scope, settings);
    addUploadRoute(scope, context);
    addReadRoute(scope, context);
  });
  addDocumentRoutes(app, context);
  addQuestionRoutes(app, context);
  addStatusRoutes(app, context);
  return app;
}

/** Reads a body as JSON whatever its type, since `curl -d` calls it a form. An empty one is a missing one. */
function acceptJson(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "string" }, async (_request: FastifyRequest, body: string) => {
    try {
      return body.trim() === "" ? undefined : JSON.parse(body.trim());
    } catch {
      throw new HttpError(400, "bad_request", "The body is not valid JSON.");
    }
  });
}

/** Logs and measures the request when it ends, also if the client leaves first. */
function record(request: FastifyRequest, reply: FastifyReply, { metrics }: Context): void {
  const start = performance.now();
  const address = request.ip;
  reply.raw.setHeader("x-request-id", request.id);
  reply.raw.once("close", () => {
    const ms = performance.now() - start;
    const route = request.routeOptions.url;
    const left = reply.raw.writableFinished ? undefined : clientLeft();
    const outcome = {
      method: route ? request.method : "other",
      route: route ?? "unknown",
      status: left?.status ?? reply.statusCode,
      code: (request.failure ?? left)?.code,
    };
    metrics.observe(outcome, ms / 1000);
    request.log.info({ ...outcome, ms: Math.round(ms), address, keyId: request.key?.id }, "request");
  });
}

/** Answers what is not HTTP, or never arrives whole, in the shape of every other error. */
function refuseConnection({ code }: { code: string }, socket: Socket): void {
  const known: Record<string, HttpError> = {
    HPE_HEADER_OVERFLOW: tooLarge("The URL and headers are too large."),
    ERR_HTTP_REQUEST_TIMEOUT: new HttpError(408, "timeout", "The request did not arrive in time."),
  };
  const { status, body } = known[code] ?? new HttpError(400, "bad_request", "The request is not valid HTTP.");
  const json = JSON.stringify(body);
  if (socket.writable)
    socket.write(
      `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Type: application/json\r\nContent-Length: ${json.length}\r\nConnection: close\r\n\r\n${json}`,
    );
  socket.destroy();
}
