// A sync reads a file again when a package that read it has a new version, so only what changed gets one.
import semver from "semver";
import { dependenciesOf, withDependencies } from "../workspace.mjs";

/** The root package takes the version of this one, and holds a copy of all that it needs, optional peers included. */
export const ROOT_NAME = "citable";

/**
 * The version that each package gets, and why, with dependencies first. `packages` each have a `digest` of what they
 * ship, and `last` holds each name's version and digest at the last release.
 */
export function planVersions(packages, last, step) {
  const plan = new Map();
  for (const each of withDependencies(packages, packages)) {
    const { name, version } = each.manifest;
    const released = last[name]?.version;
    const decide = (next, reason) => plan.set(name, { ...each, name, released, version: next, reason });
    if (!released) decide(version, "is new");
    else if (semver.gt(version, released)) decide(version, "was raised by hand");
    else if (semver.lt(version, released))
      throw new Error(`${name} is ${version}, and ${released} was released. Set it to that or higher.`);
    else {
      const reason = changeIn(each);
      decide(reason ? semver.inc(version, step) : version, reason ?? "is unchanged");
    }
  }
  return [...plan.values()];

  function changeIn(each) {
    if (each.digest !== last[each.manifest.name].digest) return "changed";
    const outgrown = dependenciesOf(each, packages).find(({ manifest, range }) => {
      const { released, version } = plan.get(manifest.name);
      // As the last release packed it: `workspace:*` became 0.1.0, and `workspace:^` became ^0.1.0.
      const packed = `${range.slice("workspace:".length).replace("*", "")}${released}`;
      return !semver.satisfies(version, packed);
    });
    if (outgrown) return `needs the new ${outgrown.manifest.name}`;
    if (each.manifest.name !== ROOT_NAME) return undefined;
    const bundled = withDependencies([each], packages).flatMap(
      ({ manifest }) => plan.get(manifest.name) ?? [],
    );
    const renewed = bundled.find(({ released, version }) => version !== released);
    return renewed && `the root package bundles the new ${renewed.name}`;
  }
}
