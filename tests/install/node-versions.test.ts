import { join } from "node:path";
import { beforeAll, expect, it } from "vitest";
import { CLI, citable, jsonLines, SAMPLES } from "../support/cli.js";
import { install, project, run } from "./project.js";

const MAJORS = [20, 22, 24];
const READ = ["read", SAMPLES, "--root", SAMPLES];

/** The package that the npm package `node` would fetch for this machine. */
function platformPackage() {
  const { platform, arch } = process;
  const prefix = platform === "darwin" && arch === "arm64" ? "node-bin" : "node";
  return `${prefix}-${platform === "win32" ? "win" : platform}-${arch}`;
}

const folder = project();

// Each of them has a bin named node.
beforeAll(() =>
  install(
    folder,
    "--no-bin-links",
    ...MAJORS.map((major) => `node${major}@npm:${platformPackage()}@${major}`),
  ),
);

it.each(MAJORS)("gives the samples the same chunks and hashes on Node %i", async (major) => {
  const binary = join(folder, "node_modules", `node${major}`, "bin", "node");
  expect(await run(folder, binary, "--version")).toMatch(`v${major}.`);
  const chunks = jsonLines(await run(folder, binary, CLI, ...READ));
  expect(chunks[0].chunkHash).toMatch(/[0-9a-f]{32}/);
  expect(chunks).toEqual(jsonLines(citable(READ).stdout));
});
