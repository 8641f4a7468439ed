import { exec } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, it, onTestFinished } from "vitest";
import { ROOT, SAMPLES } from "../support/cli.js";
import { isAvailable, onPath } from "../support/installed.js";
import { completion, startModelServer } from "../support/model-server.js";
import { hasPostgres, startPostgres } from "../support/postgres.js";
import { folderWith } from "../support/reading.js";
import { clientOf, runServer, startApi, startWorkerProcess, until } from "../support/server.js";

const NO_KEYS = { CITABLE_ADMIN_KEYS: "", CITABLE_READ_KEYS: "" };

/** The key that a server without given ones printed, or undefined if it said how to make one. */
async function printedKey({ output }) {
  await until(() => /citable_\S+\n|citable-server key/.test(output.stderr));
  return /citable_\S+/.exec(output.stderr)?.[0];
}

async function finishedRun(args, options) {
  const { exited, output } = runServer(args, options);
  return { status: await exited, ...output };
}

async function newPostgres() {
  const postgres = await startPostgres();
  onTestFinished(postgres.remove);
  return postgres.newDatabase();
}

describe("citable-server", () => {
  it("prints a key once, stores only its hash, and keeps documents over a restart", async () => {
    const cwd = folderWith();
    const first = await startApi({ cwd, env: { ...NO_KEYS, CITABLE_HOST: "", CITABLE_DB: "" } });
    const key = await printedKey(first);
    expect(first.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
    expect(first.output.stderr).toBe(`Admin key, shown only this once:\n\n  ${key}\n\n`);
    expect((await first.upload({ "a.txt": "Text." }, { key })).status).toBe(202);
    expect(await first.stop()).toBe(0);
    expect(first.output.stdout).not.toContain(key);
    expect(readdirSync(cwd)).toContain("citable.db");
    for (const file of readdirSync(cwd)) expect(readFileSync(join(cwd, file)).includes(key)).toBe(false);

    const second = await startApi({ cwd, env: NO_KEYS });
    expect(await printedKey(second)).toBeUndefined();
    await until(async () => (await second.get("/documents", { key })).body.documents.length === 1);
  });

  it("makes, lists and revokes keys while it runs, and makes none when given one", async () => {
    const api = await startApi();
    const keys = async (...args) => (await finishedRun(["key", ...args], { cwd: api.cwd })).stdout.trim();
    const key = await keys("--role", "read");
    expect((await api.get("/documents", { key })).status).toBe(200);
    expect((await api.upload({ "a.txt": "Text." }, { key })).status).toBe(403);
    const listing = await keys("--list");
    expect(listing).toMatch(/^\w{12}\tread\t\S+$/);
    await keys("--revoke", listing.slice(0, 12));
    await until(async () => (await api.get("/documents", { key })).status === 401, 10_000);
    expect(api.output.stderr).toBe("");
  });

  it.skipIf(!hasPostgres)(
    "shares one key between two that start at once, and leaves jobs to workers",
    async () => {
      const db = await newPostgres();
      const apis = await Promise.all([1, 2].map(() => startApi({ env: { ...NO_KEYS, CITABLE_DB: db } })));
      const [key, ...others] = (await Promise.all(apis.map(printedKey))).filter(Boolean);
      expect(others).toEqual([]);
      const { id } = (await apis[0].upload({ "a.txt": "Text." }, { key })).body;
      const status = async () => (await apis[1].get(`/batches/${id}`, { key })).body.status;
      expect(await status()).toBe("PENDING");
      expect((await apis[1].get("/metrics", { key })).text).toContain("\ncitable_queue_depth 1\n");

      const worker = await startWorkerProcess({ db });
      await until(async () => (await status()) === "COMPLETED");
      expect(await Promise.all([worker, ...apis].map(({ stop }) => stop()))).toEqual([0, 0, 0]);
      expect(readdirSync(apis[0].cwd)).toEqual([]);
    },
  );

  /** A server with a question in flight, which waits for the model until `answer` is called. */
  async function busyApi(...args) {
    const models = await startModelServer();
    const api = await startApi({ args: ["--chat-model", "writer", "--chat-url", models.url, ...args] });
    await api.ingest({ "fees.txt": "Invoices are due in May." });
    const held = new Promise((resolve) => models.replies.push(resolve));
    const asked = api.post("/query", { question: "When are invoices due?" }).catch((error) => error);
    const response = (await held).writeHead(200, { "content-type": "application/json" });
    return { api, asked, answer: () => response.end(JSON.stringify(completion("In May [1].").body)) };
  }

  it.each(["SIGTERM", "SIGINT"])(
    "lets a request finish on %s, and waits for no idle client",
    async (signal) => {
      const { api, asked, answer } = await busyApi();
      await once(
        connect(Number(new URL(api.url).port), "127.0.0.1").on("error", () => {}),
        "connect",
      );
      const exited = api.stop(signal);
      await until(() =>
        api.get("/health").then(
          () => false,
          () => true,
        ),
      );
      answer();
      expect((await asked).body.answer).toBe("In May [1].");
      expect(await exited).toBe(0);
    },
  );

  it("cuts off a request that outlasts the time for a shutdown", async () => {
    const { api, asked } = await busyApi("--shutdown-timeout-ms", "200");
    expect(await api.stop()).toBe(0);
    expect(await asked).toBeInstanceOf(Error);
  });

  it.each([
    [["--port", "70000"], {}, "port must be a whole number from 0 to 65535"],
    [[], { CITABLE_MAX_FILES: "many" }, "CITABLE_MAX_FILES"],
    [[], { CITABLE_ADMIN_KEYS: "short" }, "at least 16"],
    [["--read-options", "{"], {}, "must be a JSON object"],
    [["--read-options", '{"maxChar":5}'], {}, "maxChar"],
    [["--read-options", '{"root":"."}'], {}, "root cannot be set"],
    [["--chat-url", "http://127.0.0.1/v1"], {}, "needs --chat-model"],
    [["--trust-proxy", "everyone"], {}, "trustProxy"],
    [["--host", ""], {}, "host"],
    [["worker"], {}, "needs a postgres:// URL"],
    [["--db", "a.db", "key"], {}, 'Put --db after "key"'],
    [["key"], {}, "There is no database at citable.db"],
    [["wroker"], {}, "argument"],
  ])("refuses %j %j before it makes a file", async (args, env, words) => {
    const cwd = folderWith();
    const { status, stderr } = await finishedRun(args, { env: { CITABLE_PORT: "0", ...env }, cwd });
    expect([status, stderr, readdirSync(cwd)]).toEqual([2, expect.stringContaining(words), []]);
  });

  it("fails on a port that is taken, without using up the showing of its key", async () => {
    const cwd = folderWith();
    const { port } = new URL((await startApi()).url);
    const { status, stderr } = await finishedRun(["--port", port], { cwd });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^error: .*EADDRINUSE.*\n$/)]);
    expect(await printedKey(await startApi({ cwd, env: NO_KEYS }))).toBeDefined();
  });
});

describe.skipIf(!isAvailable("curl", onPath("curl")))("docs/server.md", () => {
  const sections = readFileSync(join(ROOT, "docs/server.md"), "utf8").split(/^## /m);
  const commandsIn = (section) =>
    [...section.matchAll(/^```sh\n(.*?)\n```/gms)].flatMap(([, code]) => code.split("\n"));
  const commandsOf = (title) => commandsIn(sections.find((section) => section.startsWith(title)));

  /** Runs lines as a user would, who keeps what they print in the variables that the page names. Gives each output. */
  async function follow(lines, variables = {}) {
    const cwd = folderWith();
    cpSync(SAMPLES, join(cwd, "examples/documents"), { recursive: true });
    const outputs = [];
    for (const line of lines) {
      const options = { cwd, env: { ...process.env, ...variables, CITABLE_PORT: "0" } };
      if (line.startsWith("curl ")) {
        const strict = line.replace("curl", "curl --fail --noproxy 127.0.0.1");
        outputs.push((await promisify(exec)(strict, options)).stdout);
        const id = /"batch_id":"(.*?)"/.exec(outputs.at(-1))?.[1];
        if (!id) continue;
        variables.BATCH = id;
        const batch = () => clientOf(variables.URL).get(`/batches/${id}`, { key: variables.KEY });
        await until(async () => (await batch()).body.status === "COMPLETED");
        continue;
      }
      const [program, ...args] = line.replace(/"\$(\w+)"/g, (_, name) => variables[name]).split(" ");
      expect(program).toBe("citable-server");
      const run = runServer(
        args.filter((arg) => arg !== "&"),
        options,
      );
      if (!line.endsWith("&")) {
        expect(await run.exited, run.output.stderr).toBe(0);
        variables.KEY_ID = /^(\w+)\tread/m.exec(run.output.stdout)?.[1];
      } else if (args[0] === "worker") await run.logged("working");
      else Object.assign(variables, { URL: (await run.logged("listening")).url, KEY: await printedKey(run) });
    }
    return outputs.join("\n");
  }

  it("shows commands that work on one machine", async () => {
    const lines = [...commandsOf("On one machine"), ...commandsOf("Keys")];
    expect(await follow(lines)).toMatch(/"mode":"passages".*4% a year.*"hits":\[{.*"kind":"pdf"/s);
    expect(lines.length + commandsOf("On many").length).toBe(sections.flatMap(commandsIn).length);
  });

  it.skipIf(!hasPostgres)("shows commands that work on many", async () => {
    const calls = commandsOf("On one machine").filter((line) => line.startsWith("curl"));
    const variables = { POSTGRES: await newPostgres(), PRIVATE_ADDRESS: "127.0.0.1" };
    expect(await follow([...commandsOf("On many"), ...calls], variables)).toContain("4% a year");
  });
});
