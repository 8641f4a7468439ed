import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import { packages as workspace } from "../scripts/workspace.mjs";
import { ROOT } from "./support/cli.js";

const packageIn = (folder) => ({ folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) });
const root = packageIn(ROOT);
const packages = workspace.map(({ folder }) => packageIn(join(ROOT, folder)));
const allInOne = packages.find(({ name }) => name === "citable");

const entriesOf = ({ name, folder, exports }) =>
  Object.entries(exports)
    .filter(([, target]) => target.import)
    .map(([subpath, target]) => ({
      name: name + subpath.slice(1),
      folder,
      types: join(folder, target.import.types),
    }));
const entries = packages.flatMap(entriesOf);
const rootEntries = entriesOf(root);
const program = ts.createProgram(
  [...entries, ...rootEntries].map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
);

/** The names that the built declarations export, and those of them that Node finds in the built code. */
function exportsOf({ name, folder, types }) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(types));
  const declared = checker
    .getExportsOfModule(module)
    .map((symbol) => symbol.name)
    .sort();
  const list = `JSON.stringify(Object.keys(require("${name}")))`;
  const { stdout, stderr, status } = spawnSync(process.execPath, ["-p", list], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(status, stderr).toBe(0);
  const values = JSON.parse(stdout).sort();
  expect(declared).toEqual(expect.arrayContaining(values));
  return { values, types: declared.filter((each) => !values.includes(each)) };
}

describe("public exports", () => {
  for (const entry of entries) {
    it(`of ${entry.name} are as pinned`, () => {
      expect(exportsOf(entry)).toMatchSnapshot();
    });
  }
});

describe("the root package", () => {
  for (const entry of rootEntries) {
    const twin = [entry.name, `@${entry.name}`, entry.name.replace("citable", "@citable/core")].find((each) =>
      entries.some(({ name }) => name === each),
    );
    it(`exports as ${entry.name} what the workspace does as ${twin}`, () => {
      expect(exportsOf(entry)).toEqual(exportsOf(entries.find(({ name }) => name === twin)));
    });
  }

  it("has the workspace's third-party dependencies, those of OCR as optional peers", () => {
    const { catalog } = parse(readFileSync(join(ROOT, "pnpm-workspace.yaml"), "utf8"));
    const thirdParty = (among, field) =>
      Object.fromEntries(
        among
          .flatMap((each) => Object.entries(each[field] ?? {}))
          .filter(([name]) => !name.startsWith("@citable/"))
          .map(([name, range]) => [name, range === "catalog:" ? catalog[name] : range]),
      );
    const ocr = packages.find(({ name }) => name === "@citable/ocr");
    const everyday = packages.filter((each) => each !== ocr && each.name !== "@citable/server");
    const peers = { ...thirdParty(everyday, "peerDependencies"), ...thirdParty([ocr], "dependencies") };
    expect([root.dependencies, root.peerDependencies]).toEqual([thirdParty(everyday, "dependencies"), peers]);
    expect(Object.keys(peers).filter((name) => !root.peerDependenciesMeta[name]?.optional)).toEqual([]);
  });

  it("has the version and handlers of the citable package", () => {
    expect([root.version, root.citable]).toEqual([allInOne.version, allInOne.citable]);
  });
});

describe.each([root, ...packages.filter((each) => each.citable)])(
  "the build in $folder",
  ({ name, folder, citable }) => {
    it("exports each handler from the origin that a worker would import", () => {
      const check = `const built = await import("${name}");
      for (const name of process.argv.slice(1)) {
        const origin = built[name]()[Symbol.for("citable.origin")];
        if ((await import(origin.module))[origin.export] === built[name]) console.log(name);
      }`;
      const names = citable.handlers.map((handler) => handler.export);
      const args = ["--input-type=module", "-e", check, ...names];
      const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
      expect(stdout.trim().split("\n"), stderr).toEqual(names);
    });
  },
);
