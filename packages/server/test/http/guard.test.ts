import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { startServer } from "@citable/server";
import { describe, expect, it, onTestFinished } from "vitest";
import { folderWith } from "../../../../tests/support/reading.js";
import { ADMIN_KEY, clientOf, READ_KEY, until } from "../../../../tests/support/server.js";
import { describedApi, failureOf } from "../described-api.js";

/** Any route that is not listed must refuse a read key. */
const FOR_READERS = [
  "GET /batches/:id",
  "GET /documents",
  "GET /manifest",
  "GET /metrics",
  "GET /openapi.json",
  "POST /query",
  "POST /read",
  "POST /search",
];

/** A server in this process, with the routes that Fastify was given, and one more that names no access. */
async function serverWithRoutes() {
  const routes = [];
  const watch = ({ fastify }) => {
    fastify.addHook("onRoute", ({ method, url }) => {
      routes.push(...[method].flat().map((each) => ({ method: each, url })));
      if (url === "/health") fastify.get("/forgotten", { schema: { hide: true } }, async () => ({}));
    });
  };
  subscribe("fastify.initialization", watch);
  const server = await startServer({
    db: join(folderWith(), "citable.db"),
    port: 0,
    adminKeys: [ADMIN_KEY],
    readKeys: [READ_KEY],
    wrongKeyLimit: 1000,
    logLevel: "silent",
  }).finally(() => unsubscribe("fastify.initialization", watch));
  onTestFinished(server.close);
  return { routes, ...clientOf(server.url) };
}

describe("keys", () => {
  it("guard every route but health, and a read key opens only those that change nothing", async () => {
    const { routes, call, get } = await serverWithRoutes();
    const names = routes.map(({ method, url }) => `${method} ${url}`);
    expect(names).toEqual(expect.arrayContaining([...FOR_READERS, "GET /forgotten", "POST /documents"]));

    for (const { method, url } of routes) {
      const name = `${method} ${url}`;
      const as = (key, headers) => call(method, url.replace(/:\w+|\*/, "x"), { key, headers });
      if (name === "GET /health") {
        expect((await as(null)).body).toEqual({ status: "ok" });
        continue;
      }
      for (const key of [null, "wrong", ADMIN_KEY.slice(0, -1), `${ADMIN_KEY}x`])
        expect(failureOf(await as(key)), name).toEqual([401, "unauthorized"]);
      expect((await as(null, { "x-api-key": "wrong" })).status, name).toBe(401);
      for (const reader of [await as(READ_KEY), await as(null, { "x-api-key": READ_KEY })]) {
        if (FOR_READERS.includes(name)) expect([200, 404, 422], name).toContain(reader.status);
        else expect(failureOf(reader), name).toEqual([403, "forbidden"]);
      }
      expect([200, 404, 422], name).toContain((await as(ADMIN_KEY)).status);
    }

    const { paths } = (await get("/openapi.json")).body;
    const described = Object.entries(paths).flatMap(([path, methods]) =>
      Object.keys(methods).map(
        (method) => `${method.toUpperCase()} ${path.replace("{id}", ":id").replace("{filename}", "*")}`,
      ),
    );
    expect([...described, "GET /forgotten"].sort()).toEqual(names.sort());
  });

  it("are needed for unknown routes, other methods and broken URLs too", async () => {
    const { call } = await describedApi();
    for (const [method, path, status] of [
      ["GET", "/nothing", 404],
      ["POST", "/health", 404],
      ["OPTIONS", "/query", 404],
      ["GET", "/%zz", 400],
    ]) {
      expect(failureOf(await call(method, path, { key: null }))).toEqual([401, "unauthorized"]);
      expect((await call(method, path, { key: READ_KEY })).status).toBe(status);
    }
    expect((await call("GET", `/batches/${"x".repeat(500)}`)).status).toBe(404);
  });

  it("are checked before a body is asked for", async () => {
    const { url } = await describedApi();
    const firstReply = async (key) => {
      const headers = { "x-api-key": key, expect: "100-continue", "content-length": 1000 };
      const upload = request(`${url}/documents?filename=a.txt`, { method: "POST", headers });
      const [reply] = await Promise.race([once(upload, "response"), once(upload, "information")]);
      upload.on("error", () => {}).destroy();
      return reply.statusCode;
    };
    expect(await Promise.all(["wrong", READ_KEY, ADMIN_KEY].map(firstReply))).toEqual([401, 403, 100]);
  });

  it("never reach the log or the metrics", async () => {
    const api = await describedApi({ args: ["--log-level", "debug"] });
    await api.get(`/documents?key=${ADMIN_KEY}`);
    await api.get(`/${ADMIN_KEY}`, { key: "a-mistyped-key" });
    await api.get("/manifest", { key: null, headers: { "x-api-key": READ_KEY } });
    const line = await until(() => api.logs().find(({ route }) => route === "/manifest"));
    expect(line).toMatchObject({ level: "info", status: 200, keyId: expect.stringMatching(/^\w{12}$/) });
    const all = api.output.stdout + api.output.stderr + (await api.get("/metrics")).text;
    for (const key of [ADMIN_KEY, READ_KEY, "a-mistyped-key"]) expect(all).not.toContain(key);
  });
});

describe("rates", () => {
  const statuses = async (count, call) =>
    (await Promise.all(Array.from({ length: count }, call))).map(({ status }) => status).sort();

  it("are limited for each key, with the time to wait", async () => {
    const { get } = await describedApi({ env: { CITABLE_RATE_LIMIT: "3" } });
    expect(await statuses(4, () => get("/manifest", { key: READ_KEY }))).toEqual([200, 200, 200, 429]);
    const refused = await get("/documents", { key: READ_KEY });
    expect(failureOf(refused)).toEqual([429, "rate_limited"]);
    expect(Number(refused.headers.get("retry-after"))).toBeGreaterThan(0);
    expect((await get("/manifest")).status).toBe(200);
    expect((await get("/health", { key: READ_KEY })).status).toBe(200);
  });

  it("are limited by address for wrong keys, and only a trusted proxy can name the address", async () => {
    for (const [args, expected] of [
      [[], [401, 401, 429]],
      [
        ["--trust-proxy", "127.0.0.1"],
        [401, 401, 401],
      ],
    ]) {
      const { get } = await describedApi({ args: ["--wrong-key-limit", "2", ...args] });
      const wrong = (_, at) =>
        get("/manifest", { key: `wrong-${at}`, headers: { "x-forwarded-for": `192.0.2.${at}` } });
      expect(await statuses(3, wrong)).toEqual(expected);
      expect((await get("/manifest")).status).toBe(200);
    }
  });

  it("let ten busy clients of one key query by default", async () => {
    const { post } = clientOf((await describedApi()).url);
    const seen = new Set();
    const client = async () => {
      for (let at = 0; at < 150; at++) seen.add((await post("/query", { question: "fees" })).status);
    };
    await Promise.all(Array.from({ length: 10 }, client));
    expect([...seen]).toEqual([200]);
  });
});
