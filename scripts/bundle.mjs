// Builds each package into its dist folder, with declarations when given --types.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { build } from "tsup";

const manifests = new Map(
  readdirSync("packages").map((folder) => [
    folder,
    JSON.parse(readFileSync(`packages/${folder}/package.json`, "utf8")),
  ]),
);
const built = new Set();

/** Declarations are checked against those of the packages below, so these go first. */
async function buildPackage(folder) {
  if (built.has(folder)) return;
  built.add(folder);
  const { dependencies, peerDependencies } = manifests.get(folder);
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    if (name.startsWith("@citable/")) await buildPackage(name.slice("@citable/".length));
  }
  const entry = ["index", "cli"].map((name) => `packages/${folder}/src/${name}.ts`).filter(existsSync);
  await build({
    config: false,
    entry,
    outDir: `packages/${folder}/dist`,
    tsconfig: "tsconfig.base.json",
    format: "esm",
    target: "node20.19",
    external: [/^(?!packages\/)[\w@](?!:)/],
    removeNodeProtocol: false,
    dts: process.argv.includes("--types") && { entry: entry[0] },
    clean: true,
    silent: true,
  });
}

for (const folder of manifests.keys()) await buildPackage(folder);
