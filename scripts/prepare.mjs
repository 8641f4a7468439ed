// Brings a checkout up to date with nothing but Node and npm. All output goes to stderr, so stdout stays clean.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packages, root } from "./workspace.mjs";

export const PNPM = "pnpm@10.34.9";

/** Installs the locked dependencies, unless they are installed already. */
export function install() {
  const isWindows = process.platform === "win32";
  // The root's `prepare` script is for installs from git, and would only slow a checkout down.
  const flags = [
    "--frozen-lockfile",
    "--prod=false",
    "--ignore-scripts",
    "--config.confirmModulesPurge=false",
  ];
  unlessDone("install", [join(root, "pnpm-lock.yaml")], () =>
    run("npx", ["--yes", PNPM, "install", ...flags], isWindows),
  );
}

/** Builds the packages, unless they are built from these sources already. */
export function build({ types }) {
  const folders = packages.map(({ folder }) => join(root, folder));
  const inputs = folders.flatMap((folder) => [
    join(folder, "package.json"),
    ...filesUnder(join(folder, "src")),
  ]);
  const isBuilt = [root, ...folders].every((folder) =>
    existsSync(join(folder, "dist", types ? "index.d.ts" : "index.js")),
  );
  const script = join(root, "scripts", "bundle.mjs");
  unlessDone(
    "build",
    [...filesUnder(join(root, "scripts")), ...inputs],
    () => run(process.execPath, [script, ...(types ? ["--types"] : [])]),
    isBuilt,
  );
}

function filesUnder(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

function unlessDone(step, inputs, work, hasOutput = true) {
  const hash = createHash("sha256");
  for (const file of inputs.toSorted()) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  const stamp = join(root, "node_modules", `.citable-${step}`);
  if (hasOutput && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  work();
  writeFileSync(stamp, digest);
}

function run(command, args, shell = false) {
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ["ignore", 2, 2], shell });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}
