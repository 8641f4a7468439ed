import type { ResolvedOptions } from "../options/options.js";
import { dottedExtension } from "../registry.js";
import { isHiddenFile, isHiddenFolder } from "./hidden-names.js";

/** Which entries a folder read looks at. Paths are relative to the folder, with forward slashes. */
export interface Filter {
  entersFolder(path: string, name: string): boolean;
  takesFile(path: string, name: string): boolean;
}

export async function createFilter(options: ResolvedOptions): Promise<Filter> {
  const { skipHidden, recurse } = options;
  const included = await matcher(options.include);
  const excluded = await matcher(options.exclude);
  const extensions = options.extensions?.map(dottedExtension);
  return {
    entersFolder: (path, name) => recurse && !(skipHidden && isHiddenFolder(name)) && !excluded?.(path),
    takesFile: (path, name) =>
      !(skipHidden && isHiddenFile(name)) &&
      (extensions?.some((extension) => name.toLowerCase().endsWith(extension)) ?? true) &&
      (included?.(path) ?? true) &&
      !excluded?.(path),
  };
}

/** As in .gitignore, a glob with no inner slash matches at any depth, and a folder's match covers its contents. */
async function matcher(
  globs: readonly string[] | undefined,
): Promise<((path: string) => boolean) | undefined> {
  if (!globs?.length) return undefined;
  const { default: picomatch } = await import("picomatch");
  const patterns = globs.flatMap((given) => {
    const glob = given.normalize("NFC").replace(/\/$/, "");
    const anchored = glob.includes("/") ? glob.replace(/^\.?\//, "") : `**/${glob}`;
    return glob.endsWith("*") ? [anchored] : [anchored, `${anchored}/**`];
  });
  return picomatch(patterns, { dot: true });
}
