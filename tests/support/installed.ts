import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Whether tests that need a program can run. CI sets CITABLE_TEST_ALL, so that none is skipped there. */
export function isAvailable(name, path) {
  if (!path && process.env.CITABLE_TEST_ALL)
    throw new Error(`${name} is not installed. .ci/run installs it.`);
  return Boolean(path);
}

/** The first of these programs on PATH. */
export function onPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((file) => existsSync(file));
}
