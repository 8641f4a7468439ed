import { describe, expect, it } from "vitest";
import { parse, read } from "./reading.js";

describe("a heading's attributes", () => {
  const headingOf = async (line, name = "a.md") => {
    const [{ location }] = await read(`${line}\n\nText`, { name });
    return [location.headingPath.at(-1), location.headingSlug];
  };

  it.each([
    ["## Set *up* { #start }", "start"],
    ["## Set up{#_my_id_}", "_my_id_"],
    ['## Set up {#sec:a.b .wide lang="en GB"}', "sec:a.b"],
    ["## Set up {: .wide #Start }", "Start"],
    ["## Set up ## {#größe}", "größe"],
    ["Set up {#start}\n---", "start"],
    ["## Set up {/* #start */}", "start"],
    ["## Set up <!-- #start -->", "start"],
    ["## Set up {.unnumbered}", "set-up"],
    ["## Set up {-}", "set-up"],
    ["## Set up { data-toc-label='Setup' }", "set-up"],
  ])("are not part of %j", async (line, slug) => {
    expect(await headingOf(line)).toEqual(["Set up", slug]);
  });

  it.each(["## Set up \\{#start}", "## Set up [#start]"])("may be written %j in MDX", async (line) => {
    expect(await headingOf(line, "a.mdx")).toEqual(["Set up", "start"]);
  });

  it.each([
    "GET /users/{id}",
    "Sets {a, b}",
    "Size {n=2}",
    "Empty {}",
    "Length $\u007b#list}",
    "Loops {{#each}}",
    "{#if}",
    "Loops {#each items}",
    "Fixed [#start]",
  ])("are not seen in %j", async (title) => {
    expect((await headingOf(`## ${title}`))[0]).toBe(title);
  });

  it("give no anchor twice", async () => {
    const { blocks } = await parse("# A\n# B {#a}\n# C {#a}\n# A");
    expect(blocks.map((block) => block.location.blockAnchor)).toEqual(["a", "a-1", "a-2", "a-3"]);
  });
});

describe("TOML front matter", () => {
  it("is metadata, and its title heads the path", async () => {
    const source = `+++\ntitle = 'Apples'\ndate = 2024-03-01\n# no heading\nid = 9007199254740993\ntags = [\n "a",\n "b"]\n\n[extra]\ntoc = true\n+++\n\nCut.\n`;
    const document = await parse(source);
    expect(document.metadata).toMatchObject({
      created: "2024-03-01",
      keywords: "a, b",
      properties: { id: "9007199254740993", extra: { toc: true } },
    });
    expect(document.markdown).toBe(source);
    expect((await read(source)).map(({ text, citation }) => [text, citation])).toEqual([
      ["Cut.", "a.md, line 14, Apples"],
    ]);
  });

  it("is not seen in prose between such lines", async () => {
    expect(await read("+++\nBreaking news\n+++")).toMatchObject([
      { text: "+++\nBreaking news\n+++", warnings: [] },
    ]);
  });
});

describe("broken front matter", () => {
  it.each([
    ["TOML", '+++\ntitle = "Open\n# comment\n+++\n\nText'],
    ["YAML", "---\ntitle: Refunds: a guide\n---\n\nText"],
  ])("in %s stays in the chunk, makes no heading, and warns", async (language, source) => {
    const [chunk] = await read(source);
    expect([chunk.markdown, chunk.location.headingPath]).toEqual([source, undefined]);
    expect(chunk.text).toContain("title");
    expect(chunk.warnings).toEqual([
      { code: "damaged_part", message: expect.stringContaining(`not valid ${language} (`) },
    ]);
  });
});
