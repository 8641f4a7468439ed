import Ajv from "ajv";
import { expect } from "vitest";
import { jsonLines } from "../../../tests/support/cli.js";
import { clientOf, startApi, startWorkerProcess } from "../../../tests/support/server.js";

/** An API, with a worker if its database needs one. Every answer to its calls must be as its OpenAPI says. */
export async function describedApi(options = {}) {
  const [api] = await Promise.all([
    startApi(options),
    options.db?.startsWith("postgres") && startWorkerProcess({ db: options.db }),
  ]);
  const { paths, components } = (await api.get("/openapi.json")).body;
  const ajv = new Ajv({ strict: false, validateFormats: false });

  function check(method, path, { status, headers, text, body }) {
    const template = Object.keys(paths).find((each) =>
      new RegExp(`^${each.replace(/{.*}/, "[^?]*")}(\\?|$)`).test(path),
    );
    const operation = paths[template]?.[method.toLowerCase()];
    if (!operation) return expect([400, 401, 404, 429]).toContain(status);
    expect(Object.keys(operation.responses), `${method} ${path}: ${text}`).toContain(String(status));
    if (status === 204) return;
    const type = headers.get("content-type").split(";")[0];
    const { schema } = operation.responses[status].content[type];
    const validate = ajv.compile({ ...schema, components });
    for (const value of type.endsWith("ndjson") ? jsonLines(text) : [body ?? text])
      expect(validate(value) ? [] : validate.errors).toEqual([]);
  }
  return { ...api, ...clientOf(api.url, check) };
}

/** The status and the code of a failed call. */
export const failureOf = ({ status, body }) => [status, body?.error?.code];

/** A body that is sent in chunks, with no length. */
export async function* unmeasured(bytes) {
  for (let at = 0; at < bytes.length; at += 500) yield bytes.subarray(at, at + 500);
}
