import { spawn } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, it } from "vitest";
import { shippedDigest } from "../../scripts/release/shipped.mjs";
import { packageNamed, packages } from "../../scripts/workspace.mjs";
import { freePort } from "../support/postgres.js";
import { until } from "../support/server.js";
import {
  copyWorkingTree,
  follow,
  install,
  node,
  project,
  refusalOf,
  SCAN,
  scratch,
  shell,
} from "./project.js";

const port = await freePort();
const REGISTRY = `http://127.0.0.1:${port}/`;
const LONG = 1_200_000;

const clone = scratch();
const registryFolder = project({
  "config.yaml": JSON.stringify({
    storage: "./storage",
    auth: { htpasswd: { file: "./htpasswd" } },
    packages: { "**": { access: "$all", publish: "$all" } },
    log: { type: "stdout", level: "error" },
  }),
});
const user = project({ ".npmrc": `@citable:registry=${REGISTRY}\n` });

const jsonIn = (...path) => JSON.parse(readFileSync(join(clone, ...path), "utf8"));
const versions = () =>
  Object.fromEntries(
    packages.map(({ folder, manifest }) => [manifest.name, jsonIn(folder, "package.json").version]),
  );
async function published(name) {
  const response = await fetch(REGISTRY + name);
  return response.ok ? Object.keys((await response.json()).versions) : [];
}

let registry;
afterAll(() => registry?.kill());

beforeAll(async () => {
  await install(registryFolder, "verdaccio@6.8.0");
  const args = ["node_modules/verdaccio/bin/verdaccio", "--config", "config.yaml", "--listen", REGISTRY];
  registry = spawn(process.execPath, args, { cwd: registryFolder, stdio: "inherit" });
  await until(() => {
    if (registry.exitCode !== null) throw new Error("The registry did not start.");
    return fetch(`${REGISTRY}-/ping`).then(
      ({ ok }) => ok,
      () => false,
    );
  }, 120_000);

  // The copy starts as if it had just been released. Its publishConfig keeps even a faulty script on loopback.
  await copyWorkingTree(clone);
  writeFileSync(join(clone, ".npmrc"), `//127.0.0.1:${port}/:_authToken=anonymous\n`);
  const record = packages.map(({ folder, manifest }) => {
    const confined = { ...manifest, publishConfig: { registry: REGISTRY } };
    writeFileSync(join(clone, folder, "package.json"), JSON.stringify(confined, undefined, 2));
    return [manifest.name, { version: manifest.version, digest: shippedDigest(clone, folder) }];
  });
  writeFileSync(join(clone, "last-release.json"), JSON.stringify(Object.fromEntries(record)));
  appendFileSync(join(clone, packageNamed("csv").folder, "src/index.ts"), "// Edited\n");
});

it("changes nothing on a dry run", async () => {
  const before = [versions(), jsonIn("last-release.json")];
  expect(await shell(clone, "npm run release -- --dry-run")).toMatch(/@citable\/csv +\S+ +changed/);
  expect([versions(), jsonIn("last-release.json")]).toEqual(before);
});

it("raises what changed, pins, packs, records, and publishes nothing", { timeout: LONG }, async () => {
  const before = versions();
  await shell(clone, "npm run release");
  const after = versions();
  expect(Object.keys(after).filter((name) => after[name] !== before[name])).toEqual([
    "citable",
    "@citable/csv",
  ]);
  expect(jsonIn("package.json").version).toBe(after.citable);
  expect(jsonIn("last-release.json")["@citable/csv"].version).toBe(after["@citable/csv"]);
  expect(JSON.stringify(jsonIn("tests/pins/pins.json"))).toContain(after["@citable/csv"]);
  expect(readdirSync(join(clone, "release"))).toHaveLength(packages.length);
  expect(await published("@citable/core")).toEqual([]);
});

it("publishes those versions when told to, and none of them twice", { timeout: LONG }, async () => {
  const before = versions();
  await shell(clone, `npm run release -- --publish --registry ${REGISTRY}`);
  for (const [name, version] of Object.entries(before))
    expect(await published(name), name).toEqual([version]);
  const again = `import("./scripts/release/publish.mjs").then(({ publish }) =>
    publish([{ name: "@citable/core", version: "${before["@citable/core"]}" }], "${REGISTRY}"))`;
  expect(await node(clone, "-e", again)).toContain("is published already");
});

it("gives advice that works for an install from a registry", async () => {
  // Only the scope is on loopback, so the package without one comes by its URL.
  await install(user, `${REGISTRY}citable/-/citable-${versions().citable}.tgz`);
  const read = `npx --no citable read "${SCAN}" --ocr`;
  const advice = await refusalOf(user, read);
  expect(advice).toContain("npm install @citable/ocr");
  await follow(user, advice);
  expect(await shell(user, read)).toContain("heat pumps");
});
