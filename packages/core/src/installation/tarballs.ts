import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Manifest } from "./locate.js";

const BLOCK = 512;

/**
 * The tarballs in `folder` of one of our packages, and of those that it needs and that `project` lacks. They must be
 * installed together, or npm looks for the others in the registry. Undefined if one of them is not there.
 */
export function tarballsFor(
  name: string,
  version: string | undefined,
  place: { folder: string; project: string },
): string[] | undefined {
  const wanted = new Map([[name, version]]);
  const files: string[] = [];
  for (const [each, range] of wanted) {
    const file = tarballOf(each, range, place.folder);
    const manifest = file && packedManifest(file);
    if (!manifest) return undefined;
    files.push(file);
    const needed = { ...manifest.peerDependencies, ...manifest.dependencies };
    for (const [dependency, itsRange] of Object.entries(needed)) {
      if (dependency.startsWith("@citable/") && !existsSync(join(place.project, "node_modules", dependency)))
        wanted.set(dependency, itsRange);
    }
  }
  return files;
}

/** The file of an exact version, or else the newest. */
function tarballOf(name: string, range: string | undefined, folder: string): string | undefined {
  const stem = `${name.replace("@", "").replace("/", "-")}-`;
  const isExact = /^\d/.test(range ?? "");
  const newest = (existsSync(folder) ? readdirSync(folder) : [])
    .filter((file) => file.startsWith(stem) && /^\d.*\.tgz$/.test(file.slice(stem.length)))
    .filter((file) => !isExact || file === `${stem}${range}.tgz`)
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .at(-1);
  return newest && join(folder, newest);
}

/** A tar entry is a header block, with its name at 0 and its size in octal at 124, and then its content. */
function packedManifest(file: string): Manifest | undefined {
  try {
    // An import would load zlib at every start.
    const tar = process.getBuiltinModule("node:zlib").gunzipSync(readFileSync(file));
    for (let at = 0; at < tar.length; ) {
      const size = Number.parseInt(tar.toString("latin1", at + 124, at + 136), 8);
      if (tar.toString("latin1", at, at + 100).startsWith("package/package.json\0"))
        return JSON.parse(tar.toString("utf8", at + BLOCK, at + BLOCK + size));
      at += BLOCK + Math.ceil(Math.abs(size) / BLOCK) * BLOCK;
    }
  } catch {
    // A damaged tarball is of no more use than a missing one.
  }
  return undefined;
}
