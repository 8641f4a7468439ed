// What gets built: each workspace package, and the root package, which holds them all for an install from git.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { packageNamed, packages, root, withDependencies } from "./workspace.mjs";

/** Modules that users import, and that so have declarations and a way in for `require`. */
const LIBRARIES = ["index", "testing", "langchain", "internal", "flags"];
/** Modules that are run. Core looks for the worker beside its own code. */
const PROGRAMS = ["cli", "citable-worker"];

/** Sources by output name. A later package wins a name from an earlier one. */
function entries(names, held) {
  const all = held.flatMap(({ folder }) => names.map((name) => [name, `${folder}/src/${name}.ts`]));
  return Object.fromEntries(all.filter(([, file]) => existsSync(join(root, file))));
}

const sourcesOf = (held) => held.map(({ folder }) => `${folder}/src`);

function target(name, outDir, held, external) {
  return { name, outDir, external, libraries: entries(LIBRARIES, held), programs: entries(PROGRAMS, held) };
}

const ANY_PACKAGE = /^(?!packages\/)[\w@](?!:)/;
const THIRD_PARTY = /^(?!packages\/|@citable\/)[\w@](?!:)/;

/** Libraries on the way to the first chunk or hit. Finding and loading their many files costs more than a small job does. */
const INLINED = [
  "@orama/stemmers",
  "@orama/stopwords",
  "commander",
  "entities",
  "github-slugger",
  "marked",
  "numfmt",
  "yaml",
];

/** Packages that the root package offers as subpaths, such as `citable/store`. */
const SUBPATHS = ["store", "mcp", "audit", "view", "ocr", "external"];

const bundled = sourcesOf(withDependencies(["citable", ...SUBPATHS].map(packageNamed)));

const rootTarget = {
  ...target("root", "dist", ["core", "citable"].map(packageNamed), THIRD_PARTY),
  sources: bundled,
  typeSources: bundled,
  inlined: INLINED,
};
for (const name of SUBPATHS) rootTarget.libraries[name] = `${packageNamed(name).folder}/src/index.ts`;
// Only the separate packages import core's internals by name.
delete rootTarget.libraries.internal;

const packageTargets = packages.map((each) => ({
  ...target(each.shortName, `${each.folder}/dist`, [each], ANY_PACKAGE),
  sources: sourcesOf([each]),
  // An inferred type may spell out a type of a dependency.
  typeSources: sourcesOf(withDependencies([each])),
}));

/** Each is named `root`, or by its package's short name. A change under `sources` or `typeSources` makes it out of date. */
export const targets = [...packageTargets, rootTarget];
