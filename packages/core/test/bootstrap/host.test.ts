import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { bootstrapHost, discoverHandlers } from "@citable/core";
import { describe, expect, it } from "vitest";
import { adapterFiles, hostFile } from "../../../../tests/support/adapters.js";
import { collect, folderWith, mockHandler } from "../../../../tests/support/reading.js";

const ours = (more = {}) => adapterFiles("@citable/notes", { id: "notes", extension: ".note", ...more });
const theirs = (more = {}) => adapterFiles("acme-memos", { id: "memos", extension: ".memo", ...more });
const host = (...files) => folderWith(Object.assign(hostFile(["@citable/notes", "acme-memos"]), ...files));
const ids = (list) => list.map(({ id }) => id);
const textOf = async (reader, name) => (await collect(reader.read(Buffer.from("x"), { name })))[0].text;

describe("discovery", () => {
  it("lists declared dependencies under the prefix, without running them", async () => {
    const undeclared = adapterFiles("@citable/stray", { extension: ".stray" });
    const from = pathToFileURL(
      join(host(ours({ prelude: "throw new Error('ran');" }), theirs(), undeclared), "src/main.js"),
    );
    expect(await discoverHandlers({ from })).toEqual([
      { id: "notes", export: "make", extensions: [".note"], package: "@citable/notes", version: "1.0.0" },
    ]);
    expect(ids(await discoverHandlers({ from, prefix: "acme-" }))).toEqual(["memos"]);
    expect(ids(await discoverHandlers({ from, packages: ["acme-memos"] }))).toEqual(["notes", "memos"]);
  });

  it("takes a handler from its own package rather than from citable", async () => {
    const from = host(
      ours(),
      adapterFiles("citable", { id: "notes", extension: ".note" }),
      hostFile(["citable", "@citable/notes"]),
    );
    expect((await discoverHandlers({ from })).map((found) => found.package)).toEqual(["@citable/notes"]);
  });

  it("leaves out a handler that another says it replaces", async () => {
    const json = { citable: { handlers: [{ id: "memos", replaces: ["notes"] }] } };
    const from = host(ours(), { "node_modules/acme-memos/package.json": JSON.stringify(json) });
    expect(ids(await discoverHandlers({ from, packages: ["acme-memos"] }))).toEqual(["memos"]);
  });

  it("says what is not installed, unless it is optional", async () => {
    await expect(discoverHandlers({ from: host() })).rejects.toThrow("npm install @citable/notes");
    expect(
      await discoverHandlers({
        from: host(hostFile([], { optionalDependencies: { "@citable/notes": "*" } })),
      }),
    ).toEqual([]);
  });

  it.each([
    [{}, /declares no handlers/],
    [{ citable: { handlers: ["memos"] } }, /must be a list of/],
  ])("refuses a named package with %j", async (json, message) => {
    const from = host(ours(), { "node_modules/acme-memos/package.json": JSON.stringify(json) });
    await expect(discoverHandlers({ from, packages: ["acme-memos"] })).rejects.toThrow(message);
  });
});

describe("a host", () => {
  it("loads other packages only when they are named", async () => {
    const from = host(ours(), theirs({ prelude: "throw new Error('ran');" }));
    expect(await textOf((await bootstrapHost({ from })).reader, "a.note")).toBe("Read by @citable/notes");
    await expect(bootstrapHost({ from, packages: ["acme-memos"] })).rejects.toThrow(
      "The package acme-memos did not load: ran",
    );
  });

  it.each([
    [{}, ["citable.text", "memos", "notes"]],
    [{ profile: "serviceBuiltInOnly" }, ["citable.text", "notes"]],
    [{ profile: "serviceCustomOnly" }, ["memos"]],
    [{ includeBuiltIn: false }, ["memos"]],
  ])("with %j lists %j, and reads with all", async (options, listed) => {
    const { reader, manifest, manifestJson, profile } = await bootstrapHost({
      from: host(ours(), theirs()),
      packages: ["acme-memos"],
      indented: true,
      ...options,
    });
    expect([ids(manifest.handlers), profile]).toEqual([listed, options.profile ?? "serviceDefault"]);
    expect(manifestJson).toBe(JSON.stringify(manifest, undefined, 2));
    expect(reader.getCapabilities()).toHaveLength(3);
  });

  it("lets a named package take an extension only when replacing", async () => {
    const options = { from: host(ours(), theirs({ extension: ".note" })), packages: ["acme-memos"] };
    await expect(bootstrapHost(options)).rejects.toMatchObject({ code: "handler_conflict" });
    expect(await textOf((await bootstrapHost({ ...options, replaceExisting: true })).reader, "a.note")).toBe(
      "Read by acme-memos",
    );
  });

  it("names a wrong option", async () => {
    await expect(bootstrapHost({ profile: "service" })).rejects.toThrow(
      /profile must be one of serviceDefault/,
    );
  });
});

describe("a saved manifest", () => {
  const saved = async (more = {}) =>
    bootstrapHost({ from: host(ours(), theirs({ extension: ".log" })), packages: ["acme-memos"], ...more });

  it("gives the same reader, with its replacements and options", async () => {
    const { manifest } = await saved();
    manifest.handlers.find(({ id }) => id === "memos").options = { suffix: " again" };
    const again = await bootstrapHost({
      from: host(ours(), theirs({ extension: ".log" })),
      manifest: JSON.stringify(manifest),
    });
    expect(again.manifest).toEqual(manifest);
    expect(await textOf(again.reader, "a.log")).toBe("Read by acme-memos again");
  });

  it("says which package is missing and which differs, at once", async () => {
    const { manifest } = await saved();
    await expect(bootstrapHost({ from: host(ours({ version: "0.9.0" })), manifest })).rejects.toMatchObject({
      code: "handler_missing",
      message: expect.stringMatching(
        /npm install acme-memos@1\.0\.0\n- @citable\/notes is version 0\.9\.0 here, and 1\.0\.0 in the manifest/,
      ),
    });
  });

  it.each(["1.0.1", "1.10.0", "2.0.0-beta.1"])(
    "starts with our package upgraded to %s, and reports it",
    async (version) => {
      const { manifest } = await saved();
      const options = { from: host(ours({ version }), theirs({ extension: ".log" })), manifest };
      const { reader, upgrades } = await bootstrapHost(options);
      expect(upgrades).toEqual([{ id: "notes", package: "@citable/notes", from: "1.0.0", to: version }]);
      expect(await textOf(reader, "a.note")).toBe("Read by @citable/notes");
      await expect(bootstrapHost({ ...options, exactVersions: true })).rejects.toMatchObject({
        code: "handler_mismatch",
      });
    },
  );

  it.each([
    ["an older package of ours", "0.10.0", "1.0.0"],
    ["a pre-release of the saved version", "1.0.0-rc.1", "1.0.0"],
    ["another version of a third party's package", "1.0.0", "1.1.0"],
  ])("is refused with %s", async (_, our, their) => {
    const { manifest } = await saved();
    const from = host(ours({ version: our }), theirs({ version: their }));
    await expect(bootstrapHost({ from, manifest })).rejects.toMatchObject({ code: "handler_mismatch" });
  });

  it("needs a handler that has no package to be passed again", async () => {
    const handlers = [mockHandler(() => [])];
    const { manifest } = await saved({ handlers });
    const from = host(ours(), theirs());
    await expect(bootstrapHost({ from, manifest })).rejects.toThrow(
      "mock has no package: pass it in handlers",
    );
    expect((await bootstrapHost({ from, manifest, handlers })).manifest).toEqual(manifest);
  });

  it.each([
    ["{", /not valid JSON/],
    ["{}", /schemaId/],
    ['{"schemaId":"officeimo.reader.capability","schemaVersion":2}', /schemaVersion 2/],
  ])("is refused when it is %s", async (manifest, message) => {
    await expect(bootstrapHost({ manifest })).rejects.toThrow(message);
  });
});
