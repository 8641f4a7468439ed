import { isAbsolute, posix, relative, sep } from "node:path";
import { cleanLine } from "../prepare/clean-text.js";

/** `location.path` for a file on disk. */
export function citedPath(file: string, root: string | undefined): string {
  const path = root === undefined ? file : relative(root, file);
  return cleanLine(posix.normalize(path.replaceAll(sep, "/")));
}

/** `location.path` for a `name`. It is made relative to `root` only if it lies there, and a URL stays as it is. */
export function citedName(name: string, root: string | undefined): string {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(name)) return cleanLine(name);
  const inside = root === undefined ? undefined : relative(root, name);
  const liesInRoot = inside !== undefined && inside.split(sep)[0] !== ".." && !isAbsolute(inside);
  return citedPath((liesInRoot ? inside : name).replaceAll("\\", "/"), undefined);
}

/** The `location.path` that chunks get when they are read under this `name`. */
export const citedPathOf = (name: string): string => citedName(name, undefined);

/** The extension in lower case, with its dot. Empty where what follows the last dot is a date, a version or words. */
export function extensionOf(path: string): string {
  return /\.(?=\d*[a-z])[a-z\d_+-]{1,16}$/i.exec(path)?.[0].toLowerCase() ?? "";
}
