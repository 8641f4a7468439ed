// Tells whether files have changed, for the build and the release.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** A hash of the names and contents of these files and folders, the same wherever `base` lies and on every system. */
export function digestOf(base, paths, more = "") {
  const hash = createHash("sha256").update(more);
  for (const file of paths.flatMap((path) => filesAt(base, path)).sort()) {
    const content = readFileSync(join(base, file));
    hash.update(`${file}\0${content.length}\0`).update(content);
  }
  return hash.digest("hex");
}

/** The file at `path`, or those under it, as paths from `base` with forward slashes. */
export function filesAt(base, path) {
  if (!statSync(join(base, path)).isDirectory()) return [path];
  // Editors and file managers leave dot-files about.
  const names = readdirSync(join(base, path)).filter((name) => !name.startsWith("."));
  return names.flatMap((name) => filesAt(base, `${path}/${name}`));
}
