import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyInstance } from "fastify";
import { prometheusContentType } from "prom-client";
import type { Context } from "../http/context.js";
import { databaseAway } from "../http/errors.js";
import { failures, listOf, object, text, whole } from "../http/schemas.js";

/** Probes and scrapers give up long before a connection to a silent database does. */
const PATIENCE_MS = 3000;

function ifInTime<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return Promise.race([work.catch(() => undefined), sleep(PATIENCE_MS, undefined, { ref: false })]);
}

const HANDLER = {
  ...object({ id: text(), kind: text(), extensions: listOf(text()), mediaTypes: listOf(text()) }),
  additionalProperties: true,
};

/** The routes that tell about the server itself. */
export function addStatusRoutes(app: FastifyInstance, { reader, keyring, uploads, metrics }: Context): void {
  const config = { access: "read" } as const;

  const health = {
    operationId: "getHealth",
    summary: "Whether this process is up and reaches its database.",
    response: { 200: { description: "It does.", ...object({ status: { const: "ok" } }) }, ...failures(503) },
  };
  app.get("/health", { schema: health, config: { access: "public" } }, async () => {
    // Callers share this one read, so a flood of probes cannot load the database.
    if (!(await ifInTime(keyring.refresh()))) throw databaseAway();
    return { status: "ok" };
  });

  const manifest = {
    operationId: "getManifest",
    summary: "The formats that this server reads.",
    response: {
      200: {
        description: "The capability manifest.",
        ...object({ schemaId: text(), schemaVersion: whole(), handlers: listOf(HANDLER) }),
      },
    },
  };
  app.get("/manifest", { schema: manifest, config }, async () => reader.getCapabilityManifest());

  const figures = {
    operationId: "getMetrics",
    summary: "Latency, errors, model tokens and queue depth.",
    response: {
      200: { description: "Prometheus's text format.", content: { "text/plain": { schema: text() } } },
    },
  };
  app.get("/metrics", { schema: figures, config }, async (_request, reply) =>
    reply.type(prometheusContentType).send(await metrics.text(await ifInTime(uploads.counts()))),
  );

  const description = {
    operationId: "getOpenApi",
    summary: "This description.",
    response: { 200: { description: "OpenAPI 3.1.", type: "object", additionalProperties: true } },
  };
  app.get("/openapi.json", { schema: description, config }, async () => app.swagger());
}
