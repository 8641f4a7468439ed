// Sets versions, builds, packs and checks every package. CONTRIBUTING.md describes a release.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build, install } from "./prepare.mjs";
import { checkTarballs } from "./release/check.mjs";
import { publish } from "./release/publish.mjs";
import { pack, TARBALLS } from "./release/tarballs.mjs";
import { run } from "./run.mjs";
import { packages, root } from "./workspace.mjs";

const USAGE =
  "Usage: npm run release -- [--step patch|minor|major] [--dry-run | --publish [--registry <url>]]";
const RECORD = join(root, "last-release.json");

const flags = parsedFlags();
install();
// These need the dependencies that were just installed.
const { planVersions, ROOT_NAME } = await import("./release/plan.mjs");
const { shippedDigest } = await import("./release/shipped.mjs");

const plan = planVersions(
  packages.map((each) => ({ ...each, digest: shippedDigest(root, each.folder) })),
  JSON.parse(readFileSync(RECORD, "utf8")),
  flags.step,
);
for (const { name, version, reason } of plan)
  console.log(`${name.padEnd(20)} ${version.padEnd(8)} ${reason}`);
if (!flags["dry-run"]) release();

function release() {
  for (const { folder, version } of plan) setVersion(folder, version);
  setVersion(".", plan.find(({ name }) => name === ROOT_NAME).version);
  build({ types: true });
  run("npm", ["run", "--silent", "pin"]);
  rmSync(TARBALLS, { recursive: true, force: true });
  pack(TARBALLS);
  checkTarballs(plan);

  const record = plan
    .toSorted((a, b) => (a.name < b.name ? -1 : 1))
    .map(({ name, version, digest }) => [name, { version, digest }]);
  writeFileSync(RECORD, `${JSON.stringify(Object.fromEntries(record), undefined, 2)}\n`);
  if (flags.publish) publish(plan, flags.registry);
  else console.log("Nothing was published. Add --publish to publish these versions.");
  console.log(`The tarballs are in ${TARBALLS}. Commit the versions, the pins and last-release.json.`);
}

function setVersion(folder, version) {
  const file = join(root, folder, "package.json");
  writeFileSync(file, readFileSync(file, "utf8").replace(/"version": "[^"]*"/, `"version": "${version}"`));
}

function parsedFlags() {
  const options = {
    step: { type: "string", default: "patch" },
    "dry-run": { type: "boolean" },
    publish: { type: "boolean" },
    registry: { type: "string" },
  };
  try {
    const { values } = parseArgs({ options });
    if (!["patch", "minor", "major"].includes(values.step)) throw new Error(`${values.step} is not a step.`);
    if (values.publish && values["dry-run"]) throw new Error("--dry-run publishes nothing.");
    if (values.registry !== undefined && !(values.publish && URL.canParse(values.registry)))
      throw new Error("--registry takes a URL, and needs --publish.");
    // Without the `--` before it, npm keeps the flag for itself.
    return { ...values, "dry-run": values["dry-run"] || process.env.npm_config_dry_run === "true" };
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`);
    process.exit(2);
  }
}
