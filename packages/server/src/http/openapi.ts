import swagger from "@fastify/swagger";
import type { FastifyInstance, FastifySchema } from "fastify";
import manifest from "../../package.json" with { type: "json" };
import { failures, listOf, SHARED } from "./schemas.js";

declare module "fastify" {
  interface FastifySchema {
    /** A body that the route streams, and that so is described here and checked there. */
    streamedBody?: object;
  }
}

const BYTES = { type: "string", format: "binary" };

/** A `streamedBody` of files: a form, with these text fields before them, or one file's bytes. */
export function filesBody(count: "one" | "many", fields: Record<string, object> = {}): object {
  const file = { ...(count === "one" ? BYTES : listOf(BYTES)), description: "The field may have any name." };
  return {
    required: true,
    content: {
      "multipart/form-data": {
        schema: { type: "object", properties: { ...fields, file }, required: ["file"] },
      },
      "application/octet-stream": { schema: BYTES },
    },
  };
}

/** Describes each route that is added after this, from its own schema and its access. */
export async function describeRoutes(app: FastifyInstance): Promise<void> {
  for (const [$id, schema] of Object.entries(SHARED)) app.addSchema({ $id, ...schema });
  const bodies = new Map<unknown, object | undefined>();
  await app.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "Citable", description: manifest.description, version: manifest.version },
      components: {
        securitySchemes: {
          bearer: { type: "http", scheme: "bearer" },
          apiKey: { type: "apiKey", in: "header", name: "X-API-Key" },
        },
      },
    },
    refResolver: { buildLocalReference: ({ $id }) => String($id) },
    transform({ schema, url, route }) {
      bodies.set(schema.operationId, schema.streamedBody);
      return { url: url.replace("*", ":filename"), schema: withAccess(schema, route.config?.access) };
    },
    transformObject(document) {
      const described = "openapiObject" in document ? document.openapiObject : document.swaggerObject;
      for (const operation of Object.values(described.paths ?? {}).flatMap(Object.values))
        operation.requestBody ??= bodies.get(operation.operationId);
      return described;
    },
  });
}

function withAccess(schema: FastifySchema, access = "admin"): FastifySchema {
  if (access === "public") return { ...schema, security: [] };
  const refusals = { ...failures(401, 429, 500), ...(access === "admin" && failures(403)) };
  return {
    ...schema,
    security: [{ bearer: [] }, { apiKey: [] }],
    response: { ...refusals, ...Object(schema.response) },
  };
}
