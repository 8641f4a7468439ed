import { join } from "node:path";
import { expect, it } from "vitest";
import { startApi } from "../../../tests/support/server.js";
import { sql } from "../../../tests/support/stored-rows.js";

it("makes the tables that stored databases have", async () => {
  const api = await startApi();
  await api.stop();
  const own =
    "SELECT sql FROM sqlite_master WHERE sql LIKE '%citable_server%' OR sql LIKE '%citable_keys%' ORDER BY name";
  const statements = [];
  for (const file of ["citable.db", "citable.db.uploads"])
    for (const row of await sql(join(api.cwd, file), own)) statements.push(row.sql.replace(/\s+/g, " "));
  expect(statements).toMatchSnapshot();
});
