import type { Handler } from "./handler.js";

/** The fields of a package.json that say which code it runs. */
export interface PackageJson {
  name: string;
  version: string;
  dependencies?: Record<string, string>;
}

/** Whether this names one version, and not a range, a workspace package or pnpm's catalog. */
export const isExact = (version: string) => /^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version);

/**
 * A handler's `package`, `version` and `dependencies`, from its package.json and those of the workspace packages that it
 * uses. A library without an exact version is left out, since its range does not say what is installed.
 */
export function versionsOf(
  own: PackageJson,
  ...used: PackageJson[]
): Required<Pick<Handler, "package" | "version" | "dependencies">> {
  const dependencies = Object.fromEntries([
    ...[own, ...used]
      .flatMap((each) => Object.entries(each.dependencies ?? {}))
      .filter(([, version]) => isExact(version)),
    ...used.map(({ name, version }) => [name, version]),
  ]);
  return { package: own.name, version: own.version, dependencies };
}

/** What a handler that passes its work to `inner` depends on: that handler, and all that it depends on. */
export function dependenciesThrough(inner: Handler): Record<string, string> {
  return { ...inner.dependencies, [inner.package ?? inner.id]: inner.version ?? "" };
}
