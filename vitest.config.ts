import { existsSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { filesAt } from "./scripts/digest.mjs";
import { packages, root } from "./scripts/workspace.mjs";
import { SLOW_FILES } from "./tests/suites.mjs";

/** Set by scripts/test.mjs. `local` is the quick and the slow tests together. */
const suite = process.env.CITABLE_TEST_SUITE ?? "local";
const tagsFilter = { quick: ["!slow"], slow: ["slow"] }[suite];

const INSTALL_FILES = "tests/install/*.test.ts";
const PDF_FILES = "packages/formats/pdf/test/**/*.test.ts";

/** A mock does not reach a module that an earlier file has loaded, and would stay for later files. */
const mockingFiles = ["tests", ...packages.map(({ folder }) => `${folder}/test`)]
  .filter((folder) => existsSync(join(root, folder)))
  .flatMap((folder) => filesAt(root, folder))
  .filter((file) => file.endsWith(".test.ts"))
  .filter((file) => /\bvi\.(mock|doMock)\(/.test(readFileSync(join(root, file), "utf8")));

const projects = [
  {
    name: "main",
    suites: ["quick", "slow", "local"],
    include: ["packages/**/test/**/*.test.ts", "tests/**/*.test.ts"],
    exclude: [INSTALL_FILES, ...SLOW_FILES, ...mockingFiles],
    tagsFilter,
  },
  {
    name: "mocking",
    suites: ["quick", "slow", "local"],
    include: mockingFiles,
    exclude: [INSTALL_FILES, ...SLOW_FILES],
    isolate: true,
    tagsFilter,
  },
  { name: "slow", suites: ["slow", "local"], include: SLOW_FILES, isolate: true },
  {
    name: "pdfjs",
    suites: ["slow", "local"],
    env: { PDF_ENGINE: "pdfjs" },
    include: [PDF_FILES],
    exclude: ["**/pdfium/**"],
    isolate: true,
  },
  {
    name: "install",
    suites: ["install"],
    include: [INSTALL_FILES],
    isolate: true,
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
];

export default defineConfig({
  resolve: {
    // Tests import the packages' sources, so most of them need no build.
    alias: packages.flatMap(({ folder, manifest: { name } }) => [
      { find: new RegExp(`^${name}$`), replacement: join(root, folder, "src/index.ts") },
      { find: new RegExp(`^${name}/(\\w+)$`), replacement: join(root, folder, "src/$1.ts") },
    ]),
  },
  test: {
    projects: projects
      .filter(({ suites }) => suite === "all" || suites.includes(suite))
      .map(({ suites: _, ...test }) => ({ extends: true, test })),
    exclude: ["**/node_modules/**"],
    tags: [{ name: "slow", description: "Left out of `npm test`, unless a filter is given." }],
    // Files share a process, since loading the sources afresh takes longer than most files' tests.
    isolate: false,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
