import { describe, expect, it } from "vitest";
import { readProperties } from "../../src/index.js";
import { links, withPackage } from "../open-package.js";

describe("the main part", () => {
  it("is the one that the package names", async () => {
    const parts = {
      "_rels/.rels": links(["r1", "officeDocument", "/b.xml"]),
      "a.xml": "<a/>",
      "b.xml": "<b/>",
    };
    expect((await withPackage(parts, (file) => file.mainPart("a.xml"))).result).toBe("b.xml");
  });

  it("is the usual one when the package names none", async () => {
    expect((await withPackage({ "a.xml": "<a/>" }, (file) => file.mainPart("a.xml"))).result).toBe("a.xml");
  });

  it("is named when it is missing", async () => {
    await expect(withPackage({ "b.xml": "<b/>" }, (file) => file.mainPart("a.xml"))).rejects.toMatchObject({
      code: "corrupt",
      message: expect.stringContaining("a.xml"),
    });
  });
});

it("finds a part whatever its case and percent-encoding", async () => {
  const { result } = await withPackage({ "Doc/My Part.xml": "<a/>", "100%.xml": "<b/>" }, async (file) => [
    (await file.tree("doc/my%20part.XML")).name,
    (await file.tree("100%.xml")).name,
  ]);
  expect(result).toEqual(["a", "b"]);
});

it("parses only the bytes that a filter lets through", async () => {
  async function* withoutRows(pieces: AsyncIterable<Uint8Array>) {
    for await (const piece of pieces) yield Buffer.from(`${Buffer.from(piece)}`.replace("<row/>", ""));
  }
  const { result } = await withPackage({ "a.xml": "<a><row/><merge/></a>" }, async (file) => {
    const names: string[] = [];
    for await (const batch of file.trees("a.xml", (name) => name !== "a", withoutRows))
      names.push(...batch.map(({ name }) => name));
    return names;
  });
  expect(result).toEqual(["merge"]);
});

describe("relationships", () => {
  it("resolve against their part, and leave addresses alone", async () => {
    const list = links(
      ["up", "image", "../media/a.png"],
      ["root", "image", "/media/b.png"],
      ["windows", "chart", "..\\charts\\c.xml"],
      ["web", "hyperlink", "https://example.com/a/../b", "External"],
    );
    const { result } = await withPackage({ "x/y/_rels/p.xml.rels": list }, (file) =>
      file.relationships("x/y/p.xml"),
    );
    expect(result.ofType("image").map(({ target }) => target)).toEqual(["x/media/a.png", "media/b.png"]);
    expect(result.get("windows")?.target).toBe("x/charts/c.xml");
    expect(result.get("web")).toMatchObject({ target: "https://example.com/a/../b", external: true });
  });

  it("are empty, with a warning, when their list is damaged", async () => {
    const { result, warnings } = await withPackage({ "_rels/p.xml.rels": "<Relationships><" }, (file) =>
      file.relationships("p.xml"),
    );
    expect(result.ofType("image")).toEqual([]);
    expect(warnings).toMatchObject([
      { code: "damaged_part", message: expect.stringContaining("p.xml.rels") },
    ]);
  });
});

describe("an optional part", () => {
  it("costs a warning when it is missing", async () => {
    const { result, warnings } = await withPackage({ "a.xml": "<a/>" }, (file) =>
      file.orWarn("the styles", () => file.tree("styles.xml")),
    );
    expect(result).toBeUndefined();
    expect(warnings).toMatchObject([
      { code: "damaged_part", message: "Could not read the styles. The part styles.xml is missing." },
    ]);
  });

  it("still ends the read when it passes a limit", async () => {
    const reading = withPackage({ "a.xml": "<a>".repeat(1000) }, (file) =>
      file.orWarn("the styles", () => file.tree("a.xml")),
    );
    await expect(reading).rejects.toMatchObject({ code: "limit_exceeded" });
  });
});

it("reads core properties under any prefixes", async () => {
  const core = `<coreProperties xmlns="http://schemas.openxmlformats.org/package/2006/metadata/core-properties"
    xmlns:e="http://purl.org/dc/elements/1.1/" xmlns:t="http://purl.org/dc/terms/"><e:title> Budget </e:title>
    <e:creator>Finance team</e:creator><keywords>costs</keywords><t:created>2025-03-01T08:00:00Z</t:created></coreProperties>`;
  expect((await withPackage({ "docProps/core.xml": core }, readProperties)).result).toEqual({
    title: "Budget",
    author: "Finance team",
    keywords: "costs",
    created: "2025-03-01T08:00:00Z",
  });
});

it.each(["utf8", "utf16le"] as const)(
  "finds a word in a %s part, even across two pieces",
  async (encoding) => {
    const xml = Buffer.from(`<a>${" ".repeat(65_530)}needle</a>`, encoding);
    const { result } = await withPackage({ "a.xml": xml }, async (file) => [
      await file.mentions("a.xml", "needle"),
      await file.mentions("a.xml", "thread"),
    ]);
    expect(result).toEqual([true, false]);
  },
);
