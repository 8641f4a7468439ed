import { join } from "node:path";
import { expect, it } from "vitest";
import { citable, citableAsync } from "../support/cli.js";
import { storeAt } from "../support/databases.js";
import { startModelServer } from "../support/model-server.js";
import { folderWith } from "../support/reading.js";

const QUESTION = "How many days of holiday?";

function workspace() {
  const cwd = folderWith({
    "docs/leave.md": "Staff have 25 days of holiday.",
    "docs/prices.csv": "Item,Price\nHoliday cottage,700\n",
  });
  citable(["sync", "docs", "--db", "index.db"], { cwd });
  return { cwd, ask: (args, env) => citableAsync(["ask", ...args, "--db", "index.db"], { cwd, env }) };
}

it("prints numbered passages, or as JSON what the store gives", async () => {
  const { cwd, ask } = workspace();
  expect((await ask(QUESTION.split(" "))).stdout).toMatch(
    /^No chat model.*\n\n\[1\] leave.md.*\n {4}Staff have 25 days of holiday.\n\n\[2\] prices.csv/,
  );
  const store = await storeAt(join(cwd, "index.db"));
  expect(JSON.parse((await ask([QUESTION, "--json", "--path", "prices.csv"])).stdout)).toEqual(
    await store.ask(QUESTION, { path: "prices.csv" }),
  );
  expect(await ask(["What is the airspeed of a swallow?"])).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No evidence.*\n$/),
  });
});

it("asks the model that flags or variables name, and prints no control characters", async () => {
  const { ask } = workspace();
  const { url, chats } = await startModelServer({ apiKey: "right-key", chat: () => "25 days\u0007 [1][7]." });
  const env = { CITABLE_CHAT_KEY: "right-key" };
  const byFlags = await ask([QUESTION, "--chat-model", "a", "--chat-url", url], env);
  expect(byFlags.stdout).toMatch(/^25 days \[1\]\.\n\n\[1\] leave.md.*\n.*holiday.\n$/);
  expect(await ask([QUESTION], { ...env, CITABLE_CHAT_MODEL: "b", CITABLE_CHAT_URL: url })).toEqual(byFlags);
  expect(chats.map(({ body }) => body.model)).toEqual(["a", "b"]);
  expect(
    await ask([QUESTION, "--chat-model", "a", "--chat-url", url], { CITABLE_CHAT_KEY: "wrong-key" }),
  ).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("Check the API key") });
});

it("exits 2 for a blank question, or an address without a model", async () => {
  const { ask } = workspace();
  expect(await ask([" "])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("The question is empty"),
  });
  expect(await ask([QUESTION, "--chat-url", "unused"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("needs --chat-model"),
  });
});
