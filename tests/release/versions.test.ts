import { describe, expect, it } from "vitest";
import { planVersions } from "../../scripts/release/plan.mjs";
import { shippedDigest } from "../../scripts/release/shipped.mjs";
import { folderWith } from "../support/reading.js";

describe("a release", () => {
  const NEEDS = {
    cli: { dependencies: { word: "workspace:^", csv: "workspace:^" } },
    word: { dependencies: { ooxml: "workspace:*" } },
    ooxml: { peerDependencies: { core: "workspace:*" } },
    csv: { peerDependencies: { core: "workspace:*" }, devDependencies: { word: "workspace:*" } },
    core: {},
  };
  const LAST = Object.fromEntries(
    Object.keys(NEEDS).map((name) => [name, { version: "0.1.0", digest: "old" }]),
  );

  /** The versions that are not the last release's. */
  function raised({ changed = [], versions = {}, step = "patch", last = LAST, more = {} }) {
    const packages = Object.entries({ ...NEEDS, ...more }).map(([name, needs]) => ({
      folder: name,
      manifest: { name, version: versions[name] ?? "0.1.0", ...needs },
      digest: changed.includes(name) ? "new" : "old",
    }));
    const plan = planVersions(packages, last, step).filter(({ version }) => version !== "0.1.0");
    return Object.fromEntries(plan.map(({ name, version }) => [name, version]));
  }

  it("raises nothing when nothing changed", () => {
    expect(raised({})).toEqual({});
  });

  it("raises a changed package, and not one that asks for a range of it or only tests with it", () => {
    expect(raised({ changed: ["word"] })).toEqual({ word: "0.1.1" });
  });

  it("raises all that depend on an exact version, as peers and at any depth", () => {
    expect(raised({ changed: ["core"] })).toEqual({
      core: "0.1.1",
      ooxml: "0.1.1",
      word: "0.1.1",
      csv: "0.1.1",
    });
  });

  it("keeps a version that was raised by hand, and raises what depends on it", () => {
    const versions = { ooxml: "0.1.5" };
    expect(raised({ changed: ["ooxml"], versions })).toEqual({ ooxml: "0.1.5", word: "0.1.1" });
  });

  it("raises a package whose range a larger step has left", () => {
    expect(raised({ changed: ["csv"], step: "minor" })).toEqual({ csv: "0.2.0", cli: "0.2.0" });
  });

  it("raises the root package for a change in what it bundles, and for no other", () => {
    const more = { citable: { peerDependencies: { word: "workspace:^" } } };
    const last = { ...LAST, citable: LAST.cli };
    expect(raised({ changed: ["ooxml"], last, more })).toEqual({
      ooxml: "0.1.1",
      word: "0.1.1",
      citable: "0.1.1",
    });
    expect(raised({ changed: ["csv"], last, more })).toEqual({ csv: "0.1.1" });
  });

  it("keeps the version of a new package", () => {
    const { csv: _, ...last } = LAST;
    expect(raised({ changed: ["csv", "cli"], last })).toEqual({ cli: "0.1.1" });
  });

  it("refuses a version below the released one", () => {
    expect(() => raised({ versions: { csv: "0.0.9" } })).toThrow("csv is 0.0.9, and 0.1.0 was released");
  });
});

describe("what a package ships", () => {
  const MANIFEST = {
    name: "a",
    version: "1.0.0",
    files: ["dist", "schemas"],
    dependencies: { pg: "catalog:" },
  };

  function digest(files = {}, fields = {}) {
    const root = folderWith({
      "pnpm-workspace.yaml": "catalog: { pg: ^8.0.0, zod: ^4.0.0 }",
      "a/package.json": JSON.stringify({ ...MANIFEST, ...fields }),
      "a/src/index.ts": "one",
      "a/schemas/chunk.json": "{}",
      ...files,
    });
    return shippedDigest(root, "a");
  }

  it.each([
    ["its source", { "a/src/index.ts": "two" }, {}],
    ["another shipped folder", { "a/schemas/chunk.json": "[]" }, {}],
    ["its package.json", {}, { description: "New" }],
    ["its range in the catalog", { "pnpm-workspace.yaml": "catalog: { pg: ^9.0.0, zod: ^4.0.0 }" }, {}],
  ])("changes with %s", (_, files, fields) => {
    expect(digest(files, fields)).not.toBe(digest());
  });

  it.each([
    ["its tests and its build", { "a/test/a.test.ts": "", "a/dist/index.js": "" }, {}],
    ["its version and development dependencies", {}, { version: "2.0.0", devDependencies: { b: "1" } }],
    ["another's range in the catalog", { "pnpm-workspace.yaml": "catalog: { pg: ^8.0.0, zod: ^5.0.0 }" }, {}],
  ])("does not change with %s", (_, files, fields) => {
    expect(digest(files, fields)).toBe(digest());
  });
});
