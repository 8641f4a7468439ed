import type { FastifyRequest, FastifySchemaValidationError } from "fastify";
import { type HttpError, invalid } from "./errors.js";
import { NO_NUL, NOT_BLANK } from "./schemas.js";

const PATTERN_WORDS = new Map<unknown, string>([
  [NOT_BLANK, "must not be blank"],
  [NO_NUL, "must not be empty or hold a NUL"],
]);

/** Says in words what a schema refused. */
export function validationError([first]: FastifySchemaValidationError[], part: string): HttpError {
  const { instancePath = "", params = {}, message = "is not valid" } = first ?? {};
  const field = part === "body" ? "field" : "parameter";
  if (params.additionalProperty) return invalid(`There is no ${field} "${params.additionalProperty}".`);
  if (params.missingProperty) return invalid(`The ${field} "${params.missingProperty}" is missing.`);
  if (instancePath === "") return invalid(`The ${part} must be a JSON object.`);
  const words = Array.isArray(params.allowedValues)
    ? `must be one of ${params.allowedValues.join(", ")}`
    : (PATTERN_WORDS.get(params.pattern) ?? message);
  return invalid(`The ${field} "${instancePath.slice(1)}" ${words}.`);
}

/** Reads a query's numbers and booleans. Ajv's own coercion is off, since it would take 42 for a question. */
export async function readQueryValues(request: FastifyRequest): Promise<void> {
  const query = request.query as Record<string, unknown>;
  const { properties = {} } = Object(request.routeOptions.schema?.querystring);
  for (const [name, value] of Object.entries(query)) {
    const type = properties[name]?.type;
    if (type === "integer" && /^-?\d{1,15}$/.test(String(value))) query[name] = Number(value);
    if (type === "boolean" && (value === "true" || value === "false")) query[name] = value === "true";
  }
}
