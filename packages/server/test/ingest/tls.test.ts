import { describe, expect, it, onTestFinished } from "vitest";
import { hasPostgres, startPostgres } from "../../../../tests/support/postgres.js";
import { describedApi } from "../described-api.js";

describe.skipIf(!hasPostgres)("a database that requires TLS", { tags: ["slow"] }, () => {
  it("takes uploads through the queue, with a self-signed certificate", async () => {
    const postgres = await startPostgres({ tls: true });
    onTestFinished(() => postgres.remove());
    const api = await describedApi({ db: `${await postgres.newDatabase()}?sslmode=require` });
    await api.ingest({ "keys.txt": "Spare keys hang in the office." });
    expect((await api.post("/search", { query: "keys" })).body.hits).toMatchObject([
      { text: "Spare keys hang in the office." },
    ]);
  });
});
