import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { describe, expect, it, onTestFinished } from "vitest";
import { CLI, citable, jsonLines, ROOT } from "../support/cli.js";
import { folderWith } from "../support/reading.js";

const [, snippet] = /^```json\n(.*?)^```/ms.exec(readFileSync(join(ROOT, "docs/mcp.md"), "utf8"));
const configured = JSON.parse(snippet).mcpServers.citable;

/** A synced folder, and the manual's arguments with its database in place of the sample path. */
function synced() {
  const folder = folderWith({
    "leave.md": `# Leave\n\n${"Staff have 25 days of leave a year. ".repeat(50)}`,
  });
  const db = join(folderWith(), "index.db");
  const sync = () => expect(citable(["sync", folder, "--db", db]).status).toBe(0);
  sync();
  return { folder, db, sync, args: configured.args.map((arg) => (arg.endsWith(".db") ? db : arg)) };
}

async function connected(args) {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [CLI, ...args] }));
  onTestFinished(() => client.close());
  return async (query) => (await client.callTool({ name: "search", arguments: { query } })).content[0].text;
}

const line = (message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`;
const searching = (id) =>
  line({ id, method: "tools/call", params: { name: "search", arguments: { query: "leave" } } });
const GREETING =
  line({
    id: 0,
    method: "initialize",
    params: { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } },
  }) + line({ method: "notifications/initialized" });

describe("citable mcp", () => {
  it("serves as the manual configures it, and sees another process's sync", async () => {
    expect(configured.command).toBe("citable");
    const { folder, sync, args } = synced();
    const search = await connected(args);
    expect(await search("How many days of leave?")).toContain("=== leave.md, lines 1-3, Leave");
    expect(await search("parking")).toContain("No passage");
    writeFileSync(join(folder, "cars.md"), "Parking is free.");
    sync();
    expect(await search("parking")).toContain("Parking is free.");
  });

  it("heeds --max-reply-chars", async () => {
    const search = await connected([...synced().args, "--max-reply-chars", "1000"]);
    const reply = await search("leave");
    expect(reply.length).toBeLessThanOrEqual(1000);
    expect(reply).toContain("cursor");
  });

  it("answers all it was asked, ends with stdin, and leaves the database as it was", () => {
    const { db, args } = synced();
    const before = readFileSync(db);
    const ids = Array.from({ length: 200 }, (_, at) => at + 1);
    const input = GREETING + ids.map(searching).join("");
    const { status, stdout, stderr } = citable(args, { input, timeout: 30_000 });
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const answers = jsonLines(stdout).sort((a, b) => a.id - b.id);
    expect(answers.map(({ id }) => id)).toEqual([0, ...ids]);
    expect(answers.filter(({ result }) => result.content?.[0].text.includes("25 days"))).toHaveLength(200);
    expect(readFileSync(db).equals(before)).toBe(true);
  });

  it("goes on after a line that is not JSON, and does not wait for a cancelled call", () => {
    const cancel = line({ method: "notifications/cancelled", params: { requestId: 1 } });
    const input = `${GREETING}hello\n${searching(1)}${cancel}${searching(2)}`;
    const { status, stdout, stderr } = citable(synced().args, { input, timeout: 30_000 });
    expect(status).toBe(0);
    expect(jsonLines(stdout).map(({ id }) => id)).toContain(2);
    expect(stderr).toContain("JSON");
  });

  it("ends when the client stops reading", async () => {
    const child = spawn(process.execPath, [CLI, ...synced().args]);
    onTestFinished(() => child.kill());
    child.stdout.destroy();
    child.stdin.write(GREETING);
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  it("refuses an unknown collection, a missing database and a wrong limit before it serves", () => {
    const { db, args } = synced();
    for (const [call, cause] of [
      [[...args, "--collection", "none"], 'no collection "none"'],
      [["mcp", "--db", `${db}.missing`], "index.db.missing"],
      [[...args, "--max-reply-chars", "10"], "at least 1000"],
    ]) {
      const { status, stdout, stderr } = citable(call, { input: GREETING });
      expect({ failed: status > 0, stdout }).toEqual({ failed: true, stdout: "" });
      expect(stderr).toContain(cause);
    }
    expect(existsSync(`${db}.missing`)).toBe(false);
  });
});
