// Lists the workspace's packages, for the build, the release and the tests.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

/** The folders that hold packages, as pnpm-workspace.yaml lists them. */
const GROUPS = ["packages", "packages/formats", "packages/internal"];

/** Each package's short name (`word`), its folder from the root (`packages/formats/word`), and its package.json. */
export const packages = GROUPS.flatMap((group) =>
  readdirSync(join(root, group))
    .filter((shortName) => existsSync(join(root, group, shortName, "package.json")))
    .map((shortName) => ({
      shortName,
      folder: `${group}/${shortName}`,
      manifest: JSON.parse(readFileSync(join(root, group, shortName, "package.json"), "utf8")),
    })),
);

/** The package with this short name or npm name. */
export function packageNamed(name) {
  const found = packages.find(({ shortName, manifest }) => shortName === name || manifest.name === name);
  if (!found) throw new Error(`The workspace has no package ${name}.`);
  return found;
}

/** The workspace packages that one needs at run time, each with the range that it asks for. */
export function dependenciesOf({ manifest }, among = packages) {
  const ranges = { ...manifest.peerDependencies, ...manifest.dependencies };
  return among
    .filter((each) => ranges[each.manifest.name]?.startsWith("workspace:"))
    .map((each) => ({ ...each, range: ranges[each.manifest.name] }));
}

/** These packages and all that they need, each after its dependencies. */
export function withDependencies(wanted, among = packages) {
  const found = new Map();
  const visit = (each) => {
    if (found.has(each.folder)) return;
    for (const dependency of dependenciesOf(each, among)) visit(dependency);
    found.set(each.folder, each);
  };
  for (const each of wanted) visit(each);
  return [...found.values()];
}
