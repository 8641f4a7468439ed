// Installs, builds what the selected tests need, and runs vitest. A leading --suite=<name> chooses the suite.
import { spawnSync } from "node:child_process";
import { join, relative, sep } from "node:path";
import { BUILDS } from "../tests/suites.mjs";
import { build, install } from "./prepare.mjs";
import { targets } from "./targets.mjs";
import { packageNamed, root, withDependencies } from "./workspace.mjs";

install();
// Listing the tests sets NODE_ENV and more, which vitest should choose for itself.
const env = { ...process.env };
const { createVitest, parseCLI } = await import("vitest/node");

const args = process.argv.slice(2);
const named = args[0]?.startsWith("--suite=") ? args.shift().slice("--suite=".length) : undefined;
const { filter, options } = parseCLI(["vitest", "run", ...args]);
// Whoever names a test wants it run, slow or not.
const isFiltered = filter.length > 0 || Boolean(options.testNamePattern || options.project);
let suite = named ?? (isFiltered ? "local" : "quick");
let files = await filesIn(suite);
if (files.length === 0 && !named) {
  suite = "install";
  files = await filesIn(suite);
}
buildFor(files);

const vitest = join(root, "node_modules", "vitest", "vitest.mjs");
const { status } = spawnSync(process.execPath, [vitest, "run", ...args], {
  cwd: root,
  stdio: "inherit",
  env: { ...env, CITABLE_TEST_SUITE: suite },
});
if (suite === "quick") console.error("The slow tests were left out. `npm run test:all` runs every test.");
process.exitCode = status ?? 1;

/** The test files that the arguments select from a suite, as paths from the root. */
async function filesIn(name) {
  process.env.CITABLE_TEST_SUITE = name;
  const lister = await createVitest("test", { root, watch: false, project: options.project });
  const found = await lister.globTestSpecifications(filter.map((each) => each.replace(/:\d+$/, "")));
  await lister.close();
  return found.map(({ moduleId }) => relative(root, moduleId).replaceAll(sep, "/"));
}

function buildFor(selected) {
  const rules = selected.flatMap((file) => BUILDS.find((rule) => rule.files.test(file)) ?? []);
  const needs = rules.flatMap((rule) => rule.needs);
  const held = needs.filter((name) => name !== "root" && name !== "everything").map(packageNamed);
  const names = [...needs, ...withDependencies(held).map(({ shortName }) => shortName)];
  build({
    types: rules.some((rule) => rule.types),
    targets: targets.filter(({ name }) => names.includes("everything") || names.includes(name)),
  });
}
