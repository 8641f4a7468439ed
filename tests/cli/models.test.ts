import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, it, onTestFinished } from "vitest";
import { CLI, citableAsync } from "../support/cli.js";
import { startModelServer } from "../support/model-server.js";
import { folderWith } from "../support/reading.js";

const HANG = () => "never answered";

async function synced(...flags) {
  const folder = folderWith({ "leave.md": "Staff have 25 days of leave.", "b.md": "Soup.", "c.md": "Vans." });
  const models = await startModelServer();
  const common = [
    "--db",
    join(folderWith(), "index.db"),
    "--embedding-model",
    "m",
    "--embedding-url",
    models.url,
  ];
  const run = (...args) => citableAsync([...args, ...common]);
  return { models, common, run, sync: await run("sync", folder, ...flags) };
}

it("takes the batch size from its flag, and names the flag if it is wrong", async () => {
  const { models, run } = await synced("--embedding-batch-size", "2");
  expect(models.requests.map(({ body }) => body.input.length)).toEqual([2, 1]);
  expect(await run("search", "leave", "--embedding-batch-size", "0")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--embedding-batch-size must be from 1 to 2048"),
  });
});

it("searches and asks by full text when the embedder hangs or is away, and exits", async () => {
  const { models, run } = await synced();
  models.replies.push(HANG);
  expect(await run("search", "leave", "--embedding-query-timeout-ms", "500")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("25 days"),
    stderr: expect.stringMatching(/^warning: Searched by full text only.*within 500 ms.*\n$/),
  });
  models.close();
  const { stdout, stderr } = await run("ask", "How much leave?", "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    sources: [{ filename: "leave.md" }],
    warnings: [{ code: "text_only" }],
  });
  expect(stderr).toMatch(/^warning: Searched by full text only.*ECONNREFUSED.*\n$/);
});

it("tells an agent when a search was by full text only", async () => {
  const { models, common } = await synced();
  const client = new Client({ name: "test", version: "1" });
  const args = [CLI, "mcp", ...common, "--embedding-query-timeout-ms", "500"];
  await client.connect(new StdioClientTransport({ command: process.execPath, args }));
  onTestFinished(() => client.close());
  const search = async (query) =>
    (await client.callTool({ name: "search", arguments: { query } })).content[0].text;
  models.replies.push(HANG, HANG);
  expect(await search("leave")).toMatch(/^1 passage.*\nWarning: Searched by full text only.*25 days/s);
  expect(await search("parking")).toMatch(/^Warning: Searched by full text only.*No passage matches/s);
});

it("says once that no document is of a kind, with the embedder or without", async () => {
  const { models, run } = await synced();
  const hint = 'warning: No document is of the kind "docx". There are: markdown.\n';
  expect(await run("search", "leave", "--kind", "docx")).toMatchObject({
    status: 0,
    stderr: `${hint}Nothing was found.\n`,
  });
  models.close();
  expect((await run("ask", "How much leave?", "--kind", "docx")).stderr.split(hint)).toHaveLength(2);
});
