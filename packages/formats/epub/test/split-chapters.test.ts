import { describe, expect, it } from "vitest";
import { book, chunksOf } from "./book.js";

type Line = [title: string, href: string, ...children: Line[]];

const nav = (lines: Line[]): string =>
  `<ol>${lines.map(([title, href, ...children]) => `<li><a href="${href}">${title}</a>${nav(children)}</li>`).join("")}</ol>`;
const ncx = (lines: Line[]): string =>
  lines
    .map(
      ([title, href, ...children]) =>
        `<navPoint><navLabel><text>${title}</text></navLabel><content src="${href}"/>${ncx(children)}</navPoint>`,
    )
    .join("");

describe.each([
  ['properties="nav"', (lines: Line[]) => `<nav>${nav(lines)}</nav>`],
  ['media-type="application/x-dtbncx+xml"', (lines: Line[]) => `<ncx>${ncx(lines)}</ncx>`],
])("a book split in mid-chapter, with contents in the item with %s", (kind, write) => {
  /** The path of each word that ends in a full stop. */
  async function cite(files: Record<string, string>, lines: Line[]) {
    const extras = { manifest: `<item id="toc" href="toc" ${kind}/>`, files: { "OPS/toc": write(lines) } };
    const chunks = await chunksOf(book(files, extras));
    return chunks.flatMap(({ text, location }) =>
      (text.match(/\w+\./g) ?? []).map((word) => `${word} ${location.headingPath?.join(" > ")}`),
    );
  }

  it.each([
    ["on the heading", '<h2 id="two">Two</h2>'],
    ["on a wrapper", '<div id="two"><h2 id="own">Two</h2></div>'],
    ["at the end of the paragraph before", '<p>more<a id="two"/></p><h2 id="own">Two</h2>'],
    ["on a paragraph that is the title", '<p id="two">Two</p>'],
    ["on text with no title", '<a name="two"/>'],
  ])("cites text under the chapter that it continues, with the next anchor %s", async (_, opening) => {
    const files = { a: "<h2>One</h2><p>a.</p>", b: "<p>b.</p>", c: `<p>c.</p>${opening}<p>d.</p>` };
    expect(
      await cite(files, [
        ["One", "a"],
        ["Two", "c#two"],
      ]),
    ).toEqual(["a. One", "b. One", "c. One", "d. Two"]);
  });

  it.each([
    ["<blockquote>motto.</blockquote><p>— Ann</p>", "Two"],
    ["<p><i>motto.</i></p>", "Two"],
    ["<blockquote>motto.</blockquote><p>So it ended</p>", "One"],
  ])("puts %s, over a file's first title, in chapter %s", async (top, chapter) => {
    const files = { a: "<h2>One</h2><p>a.</p>", b: `${top}<h2 id="two">Two</h2><p>b.</p>` };
    const lines: Line[] = [
      ["One", "a"],
      ["Two", "b#two"],
    ];
    expect(await cite(files, lines)).toEqual(["a. One", `motto. ${chapter}`, "b. Two"]);
  });

  it("follows nested entries through a file", async () => {
    const files = {
      a: '<h2 id="1">One</h2><p>a.</p>',
      b: '<p>b.</p><h3>Aside</h3><p>c.</p><h2 id="2">Two</h2><p>d.</p><h2 id="3">Three</h2><p>e.</p>',
    };
    const lines: Line[] = [
      ["Sea", "", ["One", "a#1"], ["Two", "b#2"]],
      ["Land", "", ["Three", "b#3"]],
    ];
    expect(await cite(files, lines)).toEqual([
      "a. Sea > One",
      "b. Sea > One",
      "c. Sea > One > Aside",
      "d. Sea > Two",
      "e. Land > Three",
    ]);
  });

  it("starts a chapter at an anchor that ends the file before", async () => {
    const files = { a: '<p>a.</p><a id="two"/>', b: "<p>b.</p>" };
    expect(
      await cite(files, [
        ["One", "a"],
        ["Two", "a#two"],
      ]),
    ).toEqual(["a. One", "b. Two"]);
  });

  it("starts a chapter at the top of its file when its anchor is missing, or only its number comes first", async () => {
    const files = { a: "<p>a.</p>", b: "<p>b.</p>", c: '<p>3.</p><p id="t">c.</p>' };
    expect(
      await cite(files, [
        ["One", "a"],
        ["Two", "b#gone"],
        ["Three", "c#t"],
      ]),
    ).toEqual(["a. One", "b. Two", "3. Three", "c. Three"]);
  });
});

it("takes a file's <title> only when neither the contents nor a heading names it", async () => {
  const page = (title: string, body: string) =>
    `<html><head><title>${title}</title></head><body>${body}</body></html>`;
  const files = {
    "OPS/a": page("Guide", "a"),
    "OPS/b": page("Tides", "b"),
    "OPS/c": page("Ports", "<h1>Harbours</h1>c"),
    "OPS/d": page("Split", "d"),
  };
  const chunks = await chunksOf(book({ a: "", b: "", c: "", d: "" }, { files }));
  expect(chunks.map(({ location }) => location.headingPath)).toEqual([
    undefined,
    ["Tides"],
    ["Harbours"],
    ["Harbours"],
  ]);
});
