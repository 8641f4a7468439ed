// What gets built: each workspace package, and the root package, which holds them all for an install from git.
import { existsSync, readdirSync } from "node:fs";

/** Modules that users import, and that so have declarations and a way in for `require`. */
const LIBRARIES = ["index", "testing", "langchain", "internal"];
/** Modules that are run. Core looks for the worker beside its own code. */
const PROGRAMS = ["cli", "citable-worker"];

/** The folders under packages/. */
export const folders = readdirSync("packages").filter((name) => existsSync(`packages/${name}/package.json`));

/** Sources by output name. A later package wins a name from an earlier one. */
function entries(names, packages) {
  const all = packages.flatMap((folder) => names.map((name) => [name, `packages/${folder}/src/${name}.ts`]));
  return Object.fromEntries(all.filter(([, file]) => existsSync(file)));
}

function target(outDir, packages, external) {
  return { outDir, external, libraries: entries(LIBRARIES, packages), programs: entries(PROGRAMS, packages) };
}

const ANY_PACKAGE = /^(?!packages\/)[\w@](?!:)/;
const THIRD_PARTY = /^(?!packages\/|@citable\/)[\w@](?!:)/;

/** Libraries on the way to the first chunk. Finding and loading their many files costs more than reading a small one. */
const INLINED = ["commander", "entities", "github-slugger", "marked", "numfmt", "yaml"];

/** Packages that the root package offers as subpaths, such as `citable/store`. */
const SUBPATHS = ["store", "mcp", "audit", "ocr", "external"];

export const rootTarget = { ...target("dist", ["core", "citable"], THIRD_PARTY), inlined: INLINED };
for (const name of SUBPATHS) rootTarget.libraries[name] = `packages/${name}/src/index.ts`;

export const packageTargets = folders.map((name) => target(`packages/${name}/dist`, [name], ANY_PACKAGE));
