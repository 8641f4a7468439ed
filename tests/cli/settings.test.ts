import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openStore } from "@citable/store";
import { DocumentReader } from "citable";
import { describe, expect, it } from "vitest";
import { citable, citableAsync, jsonLines } from "../support/cli.js";
import { startModelServer } from "../support/model-server.js";
import { folderWith } from "../support/reading.js";
import { sql } from "../support/stored-rows.js";

const HANDLER = `export default { id: "example.shout", kind: "shout", extensions: [".shout"],
  async *read(source) { yield { type: "paragraph", content: Buffer.from(await source.bytes()).toString().toUpperCase() }; } };`;
const FILES = {
  "docs/leave.md": "# Leave\n\nStaff have 25 days of holiday.",
  "docs/private/pay.md": "Salaries are secret.",
  "notes/a.txt": "one two three four five six",
  "setup/shout.mjs": HANDLER,
};
const DB = ["--db", "index.db"];

function workspace(more = {}) {
  const cwd = folderWith({ ...FILES, ...more });
  const bare = (...args) => citable(args, { cwd });
  return { cwd, bare, run: (...args) => bare(...args, ...DB), db: join(cwd, "index.db") };
}

describe("a collection's settings", { tags: ["slow"] }, () => {
  it("are repeated for each collection by a sync with no folder, from anywhere, under any flags given", () => {
    const { cwd, run, db } = workspace();
    run("sync", "docs", "--exclude", "private", "--max-removals", "0");
    run("sync", "notes", "--chunking", "fixed", "--chunk-unit", "words", "--chunk-size", "2");
    writeFileSync(join(cwd, "notes/b.txt"), "seven eight nine ten");
    const again = citable(["sync", "--db", db, "--json"], { cwd: folderWith() });
    expect([again.status, again.stderr.includes("differ")]).toEqual([0, false]);
    expect(jsonLines(again.stdout)).toMatchObject([
      { collection: "docs", sources: { added: 0, unchanged: 1 } },
      { collection: "notes", sources: { added: 1, unchanged: 1 }, chunks: { inserted: 2, kept: 3 } },
    ]);
    expect(
      JSON.parse(run("sync", "--collection", "notes", "--chunk-size", "6", "--json").stdout),
    ).toMatchObject({
      chunks: { inserted: 2, kept: 0 },
      changedSettings: {
        changes: [{ name: "chunking", after: { strategy: "fixed", unit: "words", size: 6 } }],
      },
    });
    rmSync(join(cwd, "docs/leave.md"));
    expect(run("sync")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/--max-removals \(0\).*--allow-removals/),
    });
    expect(run("sync", "--collection", "none")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("docs, notes"),
    });
  });

  it("are compared with a sync's own, which says what differs and goes on", () => {
    const { run } = workspace();
    run("sync", "docs", "--exclude", "private");
    for (const flags of [["--dry-run"], ["--quiet"]]) {
      const { status, stdout, stderr } = run("sync", "docs", ...flags);
      expect([status, stdout]).toEqual([0, expect.stringContaining("1 added")]);
      expect(stderr).toMatch(
        /^warning: .*\n {2}--exclude: was \["private"\], now not given\n {2}Cost: 1 file added\./,
      );
    }
  });

  it("hold no password and no code, so a repeat says that it needs them and syncs the others", async () => {
    const { run, db } = workspace();
    const given = ["--handler", "setup/shout.mjs", "--password", "hunter2"];
    run("sync", "docs", ...given);
    run("sync", "notes");
    expect(JSON.stringify(await sql(db, "SELECT * FROM citable_collections"))).not.toMatch(
      /hunter2|shout\.mjs/,
    );
    expect(run("sync")).toMatchObject({
      status: 2,
      stdout: expect.stringMatching(/^Collection notes\n/),
      stderr: expect.stringContaining("CITABLE_PASSWORD"),
    });
    expect(run("sync", ...given.slice(2)).stderr).toContain(
      "the handler example.shout (pass --handler or --config",
    );
    expect(run("sync", "--collection", "docs", ...given).status).toBe(0);
    await sql(db, "UPDATE citable_collections SET settings = NULL");
    expect(run("ask", "holiday", "--in", "docs").stderr).toContain("one sync with its folder");
    expect(run("sync")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("one sync with its folder"),
    });
  });

  it("load no handler that was written into them", async () => {
    const { cwd, run, db } = workspace({ "mark.mjs": `(await import("node:fs")).writeFileSync("ran", "");` });
    run("sync", "docs");
    await sql(
      db,
      `UPDATE citable_collections SET settings = replace(settings, '"flags":{', '"flags":{"handler":["mark.mjs"]')`,
    );
    expect([run("sync").status, existsSync(join(cwd, "ran"))]).toEqual([0, false]);
  });

  it("bring back a local model, but send no key to an address that only they name", async () => {
    const { cwd, db } = workspace();
    const { url, requests, texts } = await startModelServer();
    const run = (args, env) => citableAsync([...args, ...DB], { cwd, env });
    await run([
      "sync",
      "notes",
      "--embedding-model",
      "words",
      "--embedding-url",
      url,
      "--embedding-dimensions",
      "8",
    ]);
    writeFileSync(join(cwd, "notes/b.txt"), "new");
    const env = { CITABLE_EMBEDDING_KEY: "key" };
    expect(await run(["sync"], env)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("needs --embedding-url"),
    });
    expect(requests).toHaveLength(1);
    expect((await run(["sync"])).status).toBe(0);
    expect([texts.slice(1), requests[1].body.dimensions]).toEqual([["new"], 8]);

    expect((await run(["sync", "--embedding-url", `${url}?token=hunter2`], env)).status).toBe(0);
    expect(JSON.stringify(await sql(db, "SELECT settings FROM citable_collections"))).not.toContain(
      "hunter2",
    );
    expect((await run(["sync"])).stderr).toContain("needs --embedding-url");

    // The address is for the collection that has a model, and the other stays without one.
    await run(["sync", "docs"]);
    const both = await run(["sync", "--embedding-url", url, "--json"], env);
    expect([both.status, jsonLines(both.stdout).map(({ embedded }) => embedded)]).toEqual([0, [0, 0]]);
  });

  it("send no key to an address that was written into them without a model", async () => {
    const { cwd, run, db } = workspace();
    const { url, requests } = await startModelServer();
    run("sync", "notes");
    await sql(
      db,
      `UPDATE citable_collections SET settings = replace(settings, '"flags":{', '"flags":{"embeddingUrl":"${url}"')`,
    );
    const env = { CITABLE_EMBEDDING_MODEL: "words", CITABLE_EMBEDDING_KEY: "key" };
    const { status, stderr } = await citableAsync(["sync", ...DB], { cwd, env });
    expect([status, stderr, requests]).toEqual([2, expect.stringContaining("needs --embedding-url"), []]);
  });

  it("bring back the model of OPENAI_BASE_URL only while that names the same endpoint", async () => {
    const { cwd } = workspace();
    const [own, other] = [await startModelServer(), await startModelServer()];
    const run = (args, url) =>
      citableAsync([...args, ...DB], { cwd, env: { OPENAI_BASE_URL: `${url}?token=a` } });
    await run(["sync", "notes", "--embedding-model", "words"], own.url);
    writeFileSync(join(cwd, "notes/b.txt"), "new");
    expect((await run(["sync"], other.url)).stderr).toContain("needs --embedding-url");
    expect((await run(["sync"], own.url)).status).toBe(0);
    expect([own.texts.slice(1), other.texts]).toEqual([["new"], []]);
  });

  it("forget the --ocr- flags with --no-ocr", () => {
    const { run } = workspace();
    run("sync", "notes", "--ocr", "--ocr-language", "eng");
    expect([run("sync", "--no-ocr").status, run("sync").status]).toEqual([0, 0]);
  });

  it("are repeated for a program's collection too, with no handler that it lacked", async () => {
    const { cwd, run, db } = workspace({ "notes/b.csv": "a,b\n1,2" });
    const store = await openStore(db);
    await store.sync(new DocumentReader(), join(cwd, "notes"), { maxChars: 300 });
    await store.sync(new DocumentReader(), join(cwd, "docs"), { filter: () => true });
    await store.close();
    const { stdout, stderr } = run("sync", "--json");
    expect(JSON.parse(stdout)).toMatchObject({ collection: "notes", sources: { added: 0, changed: 0 } });
    expect(stderr).toContain("the filter that a program gave it");
  });
});

describe("--config", { tags: ["slow"] }, () => {
  const config = (settings) => ({ "setup/citable.json": JSON.stringify(settings) });
  const CONFIG = ["--config", "setup/citable.json"];

  it("gives every command its settings, handlers and converters, with paths from where it lies", () => {
    const converter = {
      id: "example.wiki",
      extensions: [".wiki"],
      command: process.execPath,
      readWith: "markdown",
    };
    const { cwd, bare } = workspace({
      "docs/a.shout": "walrus",
      "docs/b.wiki": "= Otter =",
      "setup/wiki.cjs": `console.log(require("fs").readFileSync(process.argv[2], "utf8").replace(/= (.*) =/, "# $1\\n\\nText."))`,
      ...config({
        db: "index.db",
        folder: "../docs",
        exclude: "private",
        limit: 1,
        handlers: ["./shout.mjs"],
        converters: [{ ...converter, args: ["./wiki.cjs", "{input}"] }],
      }),
    });
    expect(bare("sync", ...CONFIG)).toMatchObject({ status: 0, stdout: expect.stringContaining("3 added") });
    expect(existsSync(join(cwd, "setup/index.db"))).toBe(true);
    expect(readFileSync(join(cwd, "setup/index.db"), "latin1")).not.toContain("wiki.cjs");
    expect(JSON.parse(bare("search", "otter text holiday", "--json", ...CONFIG).stdout)).toMatchObject([
      { citation: expect.stringMatching(/b\.wiki.*Otter/) },
    ]);
    expect(bare("convert", "docs/a.shout", ...CONFIG).stdout).toContain("WALRUS");
  });

  it("loses to flags, and is not picked up unasked", () => {
    const settings = {
      chunking: "fixed",
      chunkUnit: "words",
      chunkSize: 2,
      ocr: true,
      ocrLanguage: ["none"],
    };
    const { bare } = workspace({ ...config(settings), "citable.json": JSON.stringify(settings) });
    const count = (...flags) => jsonLines(bare("read", "notes", ...flags).stdout).length;
    const flags = [...CONFIG, "--no-ocr"];
    expect([
      count(),
      count(...flags),
      count(...flags, "--chunk-size", "3"),
      count(...flags, "--chunking", "page"),
    ]).toEqual([1, 3, 2, 1]);
  });

  it.each([
    [{ exlude: ["private"] }, "setup/citable.json: There is no option exlude. Did you mean exclude?"],
    [{ maxChars: "500" }, "maxChars must be a number"],
    [{ maxChars: 1.5 }, "maxChars cannot be 1.5. It must be a whole number."],
    [{ chunking: "fixd" }, "Allowed choices"],
    [{ allowRemovals: true }, "no option allowRemovals"],
    [
      { converters: [{ id: "a", extensions: [".a"], readWith: "html", comand: "x" }] },
      "Did you mean command?",
    ],
    [{ converters: [{}] }, "needs readWith"],
    [[], "one JSON object"],
  ])("refuses %j", (settings, message) => {
    const { run, db } = workspace(config(settings));
    expect(run("sync", "docs", ...CONFIG)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
    expect(existsSync(db)).toBe(false);
  });
});
