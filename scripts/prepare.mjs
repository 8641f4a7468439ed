// Brings a checkout up to date with nothing but Node and npm. All output goes to stderr, so stdout stays clean.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "./digest.mjs";
import { run } from "./run.mjs";
import { targets as everyTarget } from "./targets.mjs";
import { packages, root } from "./workspace.mjs";

export const PNPM = JSON.parse(readFileSync(join(root, "package.json"), "utf8")).config.pnpm;

/** Each file here holds the digest of what a step last ran on. */
const STAMPS = join(root, "node_modules", ".citable");

/** What every build depends on. Handlers compile in the versions of other packages, so all the manifests count. */
const BUILD_SETTINGS = [
  ...["bundle", "declarations", "one-cli-chunk", "targets", "workspace"].map((name) => `scripts/${name}.mjs`),
  ...packages.map(({ folder }) => `${folder}/package.json`),
  "pnpm-lock.yaml",
  "tsconfig.base.json",
  "tsconfig.json",
];

/** Installs the locked dependencies, unless they are installed already. */
export function install() {
  const digest = digestOf(root, ["pnpm-lock.yaml"], root);
  if (isStamped("install", digest)) return;
  // The root's `prepare` script is for installs from git, and would only slow a checkout down.
  const flags = [
    "--frozen-lockfile",
    "--prod=false",
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
  ];
  run("npx", ["--yes", PNPM, "install", ...flags]);
  stamp("install", digest);
}

/** Builds those of the targets that are out of date. */
export function build({ types, targets = everyTarget }) {
  const settings = digestOf(root, BUILD_SETTINGS);
  const stepsOf = ({ name, outDir, sources, typeSources }) => [
    { step: `${name}.js`, output: `${outDir}/index.js`, digest: digestOf(root, sources, settings) },
    ...(types
      ? [
          {
            step: `${name}.d.ts`,
            output: `${outDir}/index.d.ts`,
            digest: digestOf(root, typeSources, settings),
          },
        ]
      : []),
  ];
  const isDone = ({ step, output, digest }) => existsSync(join(root, output)) && isStamped(step, digest);
  const stale = targets
    .map((target) => ({ name: target.name, steps: stepsOf(target) }))
    .filter(({ steps }) => !steps.every(isDone));
  if (stale.length === 0) return;

  const names = stale.map(({ name }) => name);
  const steps = stale.flatMap((target) => target.steps);
  // A build that fails half-way must not count as done once its change is undone.
  for (const { step } of steps) rmSync(join(STAMPS, step), { force: true });
  console.error(`Building ${names.join(", ")}`);
  run(process.execPath, [join(root, "scripts", "bundle.mjs"), ...(types ? ["--types"] : []), ...names]);
  for (const { step, digest } of steps) stamp(step, digest);
}

function isStamped(step, digest) {
  const file = join(STAMPS, step);
  return existsSync(file) && readFileSync(file, "utf8") === digest;
}

function stamp(step, digest) {
  mkdirSync(STAMPS, { recursive: true });
  writeFileSync(join(STAMPS, step), digest);
}
