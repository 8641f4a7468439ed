import { openStore } from "@citable/store";
import { afterAll, afterEach, beforeAll, describe, expect, it, vi } from "vitest";
import { hasPostgres, startPostgres } from "../../../../tests/support/postgres.js";

const opens = async (url) => (await openStore(url)).close();

describe.skipIf(!hasPostgres)("sslmode", { tags: ["slow"] }, () => {
  let servers: Awaited<ReturnType<typeof startPostgres>>[];
  let [encrypted, plain, root] = ["", "", ""];
  beforeAll(async () => {
    servers = [await startPostgres({ tls: true }), await startPostgres()];
    [encrypted, plain] = await Promise.all(servers.map((server) => server.newDatabase()));
    root = `sslrootcert=${encodeURIComponent(servers[0].certificate)}`;
  }, 120_000);
  afterAll(() => Promise.all(servers.map((server) => server.remove())));
  afterEach(() => vi.unstubAllEnvs());

  it.each(["require", "prefer", "allow"])("%s takes a self-signed certificate", async (mode) => {
    await expect(opens(`${encrypted}?sslmode=${mode}`)).resolves.toBeUndefined();
  });

  it("is read from PGSSLMODE too", async () => {
    await expect(opens(encrypted)).rejects.toThrow(/no encryption.*sslmode=require/);
    vi.stubEnv("PGSSLMODE", "require");
    await expect(opens(encrypted)).resolves.toBeUndefined();
  });

  it("checks the certificate and its name where it is asked to", async () => {
    for (const query of ["sslmode=verify-full", "sslmode=verify-ca", "sslrootcert=system"])
      await expect(opens(`${encrypted}?${query}`)).rejects.toThrow(/self.signed certificate/);
    await expect(opens(`${encrypted}?sslmode=verify-ca&${root}`)).resolves.toBeUndefined();
    await expect(opens(`${encrypted}?sslmode=verify-full&${root}`)).rejects.toThrow(/does not match/);
  });

  it("does without encryption only where that is allowed", async () => {
    await expect(opens(`${plain}?sslmode=prefer`)).resolves.toBeUndefined();
    await expect(opens(`${plain}?sslmode=require`)).rejects.toThrow(/does not support SSL/);
  });

  it("names a root certificate that is missing", async () => {
    await expect(opens(`${encrypted}?sslmode=verify-ca&sslrootcert=absent.crt`)).rejects.toMatchObject({
      code: "database_failed",
      message: expect.stringContaining("absent.crt"),
    });
  });
});
