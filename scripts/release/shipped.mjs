import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { digestOf } from "../digest.mjs";

/** A digest of what the package in `folder` of a workspace ships, apart from its version. */
export function shippedDigest(root, folder) {
  const { catalog = {} } = parse(readFileSync(join(root, "pnpm-workspace.yaml"), "utf8"));
  const text = readFileSync(join(root, folder, "package.json"), "utf8");
  const manifest = JSON.parse(text, (name, value) => (value === "catalog:" ? catalog[name] : value));
  // Scripts and development dependencies do nothing for whoever installs the package.
  const { version: _version, scripts: _scripts, devDependencies: _development, ...shipped } = manifest;
  const paths = manifest.files.map((path) => (path === "dist" ? "src" : path));
  return digestOf(join(root, folder), paths, JSON.stringify(shipped));
}
