import { once } from "node:events";
import { openAiEmbedder } from "@citable/store";
import { expect, it } from "vitest";
import { onEachDatabase, storeAt } from "../../../tests/support/databases.js";
import { startModelServer } from "../../../tests/support/model-server.js";
import { syncFiles } from "../../store/test/browse/library.js";
import { agentOn } from "./agent.js";

onEachDatabase(({ newDatabase }) => {
  it("drops its request to the embedder when a search is cancelled, and takes that for no outage", async () => {
    const models = await startModelServer();
    // No timeout ends the request while the test runs.
    const embedder = openAiEmbedder({ model: "m", baseUrl: models.url, queryTimeoutMs: 600_000 });
    const store = await storeAt(await newDatabase(), { embedder });
    await syncFiles(store, "docs", { "van.md": "The van needs diesel." });
    const { client, ask } = await agentOn(store);

    const held = new Promise((resolve) => models.replies.push(resolve));
    const cancel = new AbortController();
    const call = client.callTool({ name: "search", arguments: { query: "diesel" } }, undefined, {
      signal: cancel.signal,
    });
    const dropped = once(await held, "close");
    cancel.abort();
    await expect(call).rejects.toThrow(/abort/i);
    await dropped;
    expect(await ask("search", { query: "diesel" })).toMatch(/^1 passage, best first\.\n(?!Warning)/);
  });
});
