import { join } from "node:path";
import { createMcpServer } from "@citable/mcp";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { expect, onTestFinished } from "vitest";
import { storeAt } from "../../../tests/support/databases.js";
import { folderWith } from "../../../tests/support/reading.js";

export const newStore = () => storeAt(join(folderWith(), "index.db"));

export const cursorIn = (text) => /cursor "([\w-]+)"\.\]$/.exec(text)?.[1];

/** The SDK's client on a server in memory. Every reply is checked for its size and for split characters. */
export async function agentOn(store, options = {}) {
  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: "test", version: "1" });
  await createMcpServer(store, options).connect(far);
  await client.connect(near);
  onTestFinished(() => client.close());
  const call = (fails) => async (name, args) => {
    const { content, isError = false, ...others } = await client.callTool({ name, arguments: args ?? {} });
    const [{ text }] = content;
    expect([content.length, others, isError], text).toEqual([1, {}, fails]);
    expect(text.length).toBeLessThanOrEqual(options.maxReplyChars ?? 20_000);
    expect(text.isWellFormed()).toBe(true);
    return text;
  };
  const ask = call(false);
  /** Follows the cursors, and joins the replies without their notes. */
  async function askAll(name, args) {
    let all = "";
    let cursor;
    do {
      const text = await ask(name, { ...args, cursor });
      cursor = cursorIn(text);
      all += text.replace(/^\[Continued: .*\]\n/, "").replace(/\n\[(More follows|Cut in).*\]$/, "");
    } while (cursor);
    return all;
  }
  return { client, ask, askAll, errorOf: call(true) };
}
