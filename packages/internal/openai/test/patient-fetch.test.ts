import { setTimeout as sleep } from "node:timers/promises";
import { expect, it, onTestFinished } from "vitest";
import { startModelServer } from "../../../../tests/support/model-server.js";
import { openAiClient } from "../src/client.js";

const DISPATCHER = Symbol.for("undici.globalDispatcher.1");

it("outlasts fetch's own limits on headers and body", { tags: ["slow"] }, async () => {
  const late = (isInBody) => async (response) => {
    response.setHeader("content-type", "application/json");
    if (isInBody) response.write(" ");
    await sleep(2500);
    response.end('{"data":[]}');
  };
  const { url } = await startModelServer({ intercept: ({ model }) => late(model === "body") });
  // The first fetch makes the dispatcher. One of its kind with short limits stands for the usual 300 seconds.
  await fetch("data:,");
  const usual = globalThis[DISPATCHER];
  globalThis[DISPATCHER] = new usual.constructor({ headersTimeout: 100, bodyTimeout: 100 });
  onTestFinished(() => {
    globalThis[DISPATCHER] = usual;
  });

  const { call } = openAiClient({ model: "m", baseUrl: url, maxRetries: 0 }, (_, text) => new Error(text));
  await Promise.all(
    ["headers", "body"].flatMap((model) => [
      expect(
        fetch(url, { method: "POST", body: JSON.stringify({ model }) }).then((response) => response.text()),
      ).rejects.toMatchObject({ cause: { code: `UND_ERR_${model.toUpperCase()}_TIMEOUT` } }),
      expect(
        call((client, settings) =>
          client.embeddings.create({ model, input: "a", encoding_format: "float" }, settings),
        ),
      ).resolves.toEqual({ data: [] }),
    ]),
  );
});
