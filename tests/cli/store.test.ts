import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CLI, citable, citableAsync, jsonLines, SAMPLES } from "../support/cli.js";
import { startModelServer } from "../support/model-server.js";
import { folderWith } from "../support/reading.js";
import { hasSecondFileSystem, shareAt } from "../support/share.js";

const FILES = {
  "docs/leave.md":
    "# Leave\n\nStaff have 25 days of holiday.\n\n# Travel\n\nTrains are booked in second class.",
  "docs/prices.csv": "Item,Price\nHoliday cottage,700\nTent,90\n",
  "other/docs/a.md": "Something else.",
};
const DB = ["--db", "index.db"];

function workspace(more = {}) {
  const cwd = folderWith({ ...FILES, ...more });
  return { cwd, run: (...args) => citable([...args, ...DB], { cwd }) };
}

describe("citable sync", () => {
  it("prints its counts, as text or as JSON", () => {
    const { run } = workspace();
    expect(run("sync", "docs").stdout).toMatch(/Files: +2 added.*\nChunks: +3 inserted/);
    expect(JSON.parse(run("sync", "docs", "--json").stdout)).toMatchObject({
      sources: { added: 0, changed: 0, unchanged: 2, removed: 0, failed: 0 },
      chunks: { inserted: 0, deleted: 0, kept: 3 },
      embedded: 0,
    });
    expect(run("sync", "docs", "--force").stdout).toMatch(/2 changed.*\nChunks: +0 inserted/);
  });

  it("exits 1 for a file that fails, each time, and stores the rest", () => {
    const { run } = workspace({ "docs/broken.docx": "PK\u0003\u0004 and no more" });
    for (const { status, stderr } of [run("sync", "docs"), run("sync", "docs")])
      expect([status, stderr.match(/broken.docx/g).length]).toEqual([1, 1]);
    expect(run("collections").stdout).toMatch(/^docs: 3 files, 3 chunks/);
  });

  it("leaves no database after a dry run, a missing folder or a wrong option", () => {
    const { cwd, run } = workspace();
    expect(run("sync", "docs", "--dry-run").stdout).toMatch(/Dry run.*3 inserted.*about \d+ new tokens/s);
    expect(run("sync", "none")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no folder none"),
    });
    expect(run("sync", "docs", "--max-chars", "0").status).toBe(2);
    expect(readdirSync(cwd)).toEqual(["docs", "other"]);
  });

  it("refuses a second folder under a taken name, and names the flags that help", () => {
    const { run } = workspace();
    run("sync", "docs");
    expect(run("sync", "other/docs")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--collection.*--take-over/),
    });
    run("sync", "other/docs", "--collection", "more");
    expect(JSON.parse(run("collections", "--remove", "docs", "--json").stdout)).toMatchObject([
      { name: "more" },
    ]);
  });

  it("embeds up to the cap with a model, goes on from there, and searches by vector", async () => {
    const { cwd } = workspace();
    const { url, texts } = await startModelServer({ apiKey: "key" });
    const env = {
      CITABLE_DB: "index.db",
      CITABLE_EMBEDDING_MODEL: "words",
      CITABLE_EMBEDDING_URL: url,
      CITABLE_EMBEDDING_KEY: "key",
    };
    const run = async (...args) => JSON.parse((await citableAsync([...args, "--json"], { cwd, env })).stdout);
    expect([(await run("sync", "docs", "--dry-run")).embedded, texts]).toEqual([3, []]);
    expect(await run("sync", "docs", "--max-embedding-tokens", "15")).toMatchObject({
      embedded: 1,
      pendingEmbeddings: 2,
    });
    expect(await run("sync", "docs")).toMatchObject({ embedded: 2, pendingEmbeddings: 0 });
    expect((await run("search", "second class trains", "--mode", "vector"))[0].citation).toContain("Travel");
  });

  it("watches, prints a line for each sync that did something, and ends cleanly on a signal", async () => {
    const { cwd } = workspace();
    const child = spawn(process.execPath, [CLI, "sync", ".", "--watch", "--json", ...DB], {
      cwd: join(cwd, "docs"),
    });
    onTestFinished(() => child.kill("SIGKILL"));
    let stdout = "";
    child.stdout.on("data", (text) => {
      stdout += text;
    });
    await vi.waitFor(() => expect(jsonLines(stdout)).toHaveLength(1), 30_000);
    writeFileSync(join(cwd, "docs/new.md"), "New.");
    await vi.waitFor(() => expect(jsonLines(stdout)[1].sources.added).toBe(1), 30_000);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});

describe("a sync in daily use", { tags: ["slow"] }, () => {
  it.skipIf(!hasSecondFileSystem)("exits 1 for a share that is not mounted, and says how to override", () => {
    const { cwd, run } = workspace();
    const share = shareAt(join(cwd, "nas"), FILES);
    run("sync", "nas");
    share.unmount();
    expect(run("sync", "nas")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("0 removed"),
      stderr: expect.stringMatching(/not mounted.*keeps its 3 files.*--allow-removals/),
    });
    expect(run("sync", "nas", "--allow-removals")).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("3 removed"),
    });
  });

  it("keeps unused vectors until they are pruned", async () => {
    const { cwd, run } = workspace();
    const { url } = await startModelServer();
    await citableAsync(["sync", "docs", "--embedding-model", "words", "--embedding-url", url, ...DB], {
      cwd,
    });
    rmSync(join(cwd, "docs/leave.md"));
    run("sync", "docs");
    expect(JSON.parse(run("prune", "--older-than-days", "1", "--json").stdout)).toEqual({
      deleted: 0,
      kept: 2,
    });
    expect(run("prune", "--dry-run").stdout).toBe("Would delete 2 unused vectors; 0 kept.\n");
    expect([run("prune").stdout, run("prune").stdout].join("")).toMatch(/^Deleted 2 .*\nDeleted 0 /);
  });

  it("names what would read the files that it skips, and lists them on request", () => {
    const { run } = workspace({
      "docs/scan.png": Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "latin1"),
      "docs/old.rtf": "{\\rtf1 Old}",
      "docs/mail.eml": "Subject: Hello",
    });
    expect(run("sync", "docs").stderr).toMatch(
      /1 \.png, pass --ocr.*\n.*1 \.rtf, pass --libreoffice.*\n.*1 \.eml, .*--handler/,
    );
    expect(run("sources").stdout).toBe("docs: leave.md: 2 chunks\ndocs: prices.csv: 1 chunk\n");
    expect(JSON.parse(run("sources", "--unread", "--json").stdout).map(({ path }) => path)).toEqual([
      "mail.eml",
      "old.rtf",
      "scan.png",
    ]);
  });

  it("tells of a watched file each time that it breaks, and once for each", async () => {
    const broken = "PK\u0003\u0004 and no more";
    const { cwd } = workspace({ "docs/a.pdf": broken });
    const child = spawn(process.execPath, [CLI, "sync", "docs", "--watch", "--json", ...DB], { cwd });
    onTestFinished(() => child.kill("SIGKILL"));
    const said = { stdout: "", stderr: "" };
    for (const name in said) child[name].on("data", (text) => (said[name] += text));
    const failed = (...counts) =>
      vi.waitFor(
        () => expect(jsonLines(said.stdout).map(({ sources }) => sources.failed)).toEqual(counts),
        30_000,
      );
    await failed(1);
    writeFileSync(join(cwd, "docs/new.md"), "New.");
    await failed(1, 1);
    writeFileSync(join(cwd, "docs/a.pdf"), readFileSync(join(SAMPLES, "energy-report.pdf")));
    await failed(1, 1, 0);
    writeFileSync(join(cwd, "docs/a.pdf"), broken);
    await failed(1, 1, 0, 1);
    await vi.waitFor(() => expect(said.stderr.match(/^error: a\.pdf/gm)).toHaveLength(2));
  });
});

describe("citable ask --in", { tags: ["slow"] }, () => {
  it("keeps an index for each folder in the cache, says where, and follows changes", () => {
    const { cwd } = workspace();
    const env = { XDG_CACHE_HOME: folderWith() };
    const ask = (question, folder) => citable(["ask", question, "--in", folder, "--json"], { cwd, env });
    const first = ask("How many days of holiday?", "docs");
    expect(JSON.parse(first.stdout).sources[0].citation).toBe("leave.md, lines 1-3, Leave");
    expect(first).toMatchObject({
      status: 0,
      stderr: expect.stringContaining(`kept in ${env.XDG_CACHE_HOME}`),
    });
    expect(JSON.parse(ask("How many days of holiday?", "other/docs").stdout).sources).toEqual([]);
    writeFileSync(join(cwd, "docs/zoo.md"), "The walrus is fed at noon.");
    expect(ask("When is the walrus fed?", "./docs/").stdout).toContain("at noon");
    expect(ask("Anything?", "none")).toMatchObject({
      status: 1,
      stderr: "error: There is no folder none.\n",
    });
    expect(
      readdirSync(join(env.XDG_CACHE_HOME, "citable/indexes")).filter((name) => name.endsWith(".db")),
    ).toHaveLength(2);
    expect(readdirSync(join(cwd, "docs"))).toEqual(["leave.md", "prices.csv", "zoo.md"]);
  });

  it("asks only the folder's own collection of a database, and keeps its settings", () => {
    const { run } = workspace();
    run("sync", "docs", "--collection", "staff", "--exclude", "*.csv");
    run("sync", "docs", "--collection", "whole");
    const { sources } = JSON.parse(run("ask", "holiday", "--in", "docs", "--json").stdout);
    expect(sources.map(({ citation }) => citation)).toEqual(["leave.md, lines 1-3, Leave"]);
    expect(run("collections").stdout).toMatch(/^staff: 1 file.*\nwhole: 2 files.*\n$/);
    expect(run("ask", "holiday", "--ocr")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--ocr needs --in"),
    });
  });
});

describe("citable search", () => {
  it("gives chunks with scores and citations, narrowed by its flags", () => {
    const { run } = workspace();
    run("sync", "docs");
    const cited = (...flags) =>
      JSON.parse(run("search", "How many days of holiday?", "--json", ...flags).stdout);
    expect(cited()).toMatchObject([
      { citation: "leave.md, lines 1-3, Leave", score: expect.any(Number) },
      { kind: "csv" },
    ]);
    expect([cited("--limit", "1"), cited("--kind", "csv"), cited("--path", "*.csv")]).toMatchObject([
      [{ kind: "markdown" }],
      [{ kind: "csv" }],
      [{ kind: "csv" }],
    ]);
    expect(run("search", "second", "class").stdout).toMatch(/^leave.md, lines 5-7, Travel\nscore /);
    expect(run("search", "walrus", "--json")).toMatchObject({ status: 0, stdout: "[]\n" });
  });

  it("names a missing database, an unknown collection and a wrong value", () => {
    const { cwd, run } = workspace();
    expect(run("search", "a")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("no database at index.db"),
    });
    expect(readdirSync(cwd)).toEqual(["docs", "other"]);
    run("sync", "docs");
    expect(run("search", "a", "--collection", "dosc").stderr).toContain("There are: docs.");
    expect(run("search", "a", "--vector-weight", "2")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--vector-weight"),
    });
  });
});
