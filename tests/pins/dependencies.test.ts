import { readFileSync } from "node:fs";
import { join } from "node:path";
import { libreOffice } from "@citable/external";
import { ocr } from "@citable/ocr";
import { expect, test } from "vitest";
import { isExact } from "../../packages/core/src/package-versions.js";
import { packageNamed, packages, root } from "../../scripts/workspace.mjs";
import { everydayHandlers } from "./measure.js";

const CORE = "@citable/core";

/** The libraries that may be a range, and why. Any other decides chunks. */
const RANGES = {
  sharp: "Applications often hold their own copy.",
  openai: "It only carries requests to a model.",
  picomatch: "It chooses files, and reads none.",
  ignore: "It chooses files, and reads none.",
  "import-meta-resolve": "It finds handlers, and reads no file.",
};

const manifestIn = (...folder: string[]) =>
  JSON.parse(readFileSync(join(root, ...folder, "package.json"), "utf8"));
const isOurs = (name: string) => packages.some(({ manifest }) => manifest.name === name);

/** What a package declares. Core is left out, since it counts for every file. */
function declaredBy(name: string): [string, string][] {
  const { dependencies, optionalDependencies, peerDependencies } = packageNamed(name).manifest;
  return Object.entries<string>({ ...dependencies, ...optionalDependencies, ...peerDependencies }).filter(
    ([each]) => each !== CORE,
  );
}

/** The workspace packages that this one reaches, and the libraries of theirs that decide chunks. */
function closureOf(name: string): [string, string][] {
  return declaredBy(name).flatMap(([each, version]): [string, string][] => {
    if (isOurs(each)) return [[each, packageNamed(each).manifest.version], ...closureOf(each)];
    return each in RANGES ? [] : [[each, version]];
  });
}

/** As a list, so that two versions of one library cannot hide each other. */
const spelled = (entries: [string, string][]) => [...new Set(entries.map((entry) => entry.join("@")))].sort();

const handlers = [...everydayHandlers(), ...ocr()];
const converters = libreOffice();

test("every format's package is checked here", () => {
  const formats = packages.filter(({ folder }) => folder.startsWith("packages/formats/"));
  expect(new Set([...handlers, ...converters].map((handler) => handler.package))).toEqual(
    new Set(formats.map(({ manifest }) => manifest.name)),
  );
});

test.each(handlers)("$id reports its version and all that its package depends on", (handler) => {
  expect(handler.version).toBe(packageNamed(handler.package).manifest.version);
  expect(spelled(Object.entries(handler.dependencies ?? {}))).toEqual(
    spelled(closureOf(handler.package ?? "")),
  );
});

// Each converts to one format, and so depends on one adapter of the three.
test("LibreOffice's handlers report, between them, all that their package depends on", () => {
  const reported = converters.flatMap(({ dependencies }) => Object.entries(dependencies ?? {}));
  expect(spelled(reported)).toEqual(spelled(closureOf("@citable/external")));
});

const readers = packages.filter(({ folder }) => /^packages\/(core$|formats\/|internal\/)/.test(folder));
const declarations = readers.flatMap(({ folder, manifest }) =>
  declaredBy(manifest.name).map(([name, version]) => ({ folder, name, version })),
);

test("packages that read depend on exact versions of each other", () => {
  expect(declarations.filter(({ name, version }) => isOurs(name) && version !== "workspace:*")).toEqual([]);
});

test.each(declarations.filter(({ name }) => !isOurs(name) && !(name in RANGES)))(
  "$folder names one version of $name, which is installed, and which the root package names too",
  ({ folder, name, version }) => {
    expect(version).toSatisfy(isExact);
    expect(manifestIn(folder, "node_modules", name).version).toBe(version);
    // An install from git gets its libraries by the root package.json.
    const { dependencies, peerDependencies } = manifestIn();
    expect({ ...dependencies, ...peerDependencies }[name]).toBe(version);
  },
);
