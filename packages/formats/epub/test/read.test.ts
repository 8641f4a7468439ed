import type { Chunk } from "@citable/core";
import { describe, expect, it } from "vitest";
import { book, chunksOf, reader } from "./book.js";

const cited = (chunks: Chunk[]) =>
  chunks.map(({ location }) => [location.pointer, location.headingPath?.join(" > ")]);
const texts = (chunks: Chunk[]) => chunks.map((chunk) => chunk.text);
const encryption = (algorithm: string, file: string) => ({
  "META-INF/encryption.xml": `<encryption><e:EncryptedData><e:EncryptionMethod Algorithm="${algorithm}"/><e:CipherData><e:CipherReference URI="${file}"/></e:CipherData></e:EncryptedData></encryption>`,
});
const AES = "http://www.w3.org/2001/04/xmlenc#aes128-cbc";

describe("a book", () => {
  it("is read in spine order, with non-linear items and percent-encoded hrefs", async () => {
    const spine = '<itemref idref="c1"/><itemref idref="c0" linear="no"/>';
    const chunks = await chunksOf(
      book({ "a.xhtml": "Answers", "caf%C3%A9%201.xhtml": '<h1 id="s">One</h1>Text' }, { spine }),
    );
    expect(texts(chunks)).toEqual(["One\n\nText", "Answers"]);
    expect(chunks.map((chunk) => chunk.location.pointer)).toEqual(["caf%C3%A9%201.xhtml#s", "a.xhtml"]);
    expect(chunks[1]?.location.headingPath).toBeUndefined();
  });

  it("carries its own metadata, not a chapter's", async () => {
    const { metadata } = await reader.readDocument(await book({ "a.xhtml": "x" }), { name: "no-extension" });
    expect(metadata).toEqual({
      title: "Guide",
      author: "Survey team",
      language: "en",
      created: "2024-05-01",
    });
  });

  it("never has a chunk that spans two items", async () => {
    const chunks = await chunksOf(
      book({
        "a.xhtml": "<h1>Part</h1>",
        "b.xhtml": "<h2>One</h2>x",
        "c.xhtml": '<img alt="Map"/>',
        "d.xhtml": "<dl><dt>y</dt></dl>",
        "e.xhtml": "z",
      }),
    );
    expect(texts(chunks)).toEqual(["Part", "One\n\nx", "Map", "y", "z"]);
    expect(chunks[4]?.location.headingPath).toEqual(["Part", "One"]);
  });

  it.each([
    [
      'properties="nav"',
      '<nav epub:type="toc"><ol><li><span>Part</span><ol><li><a href="../a.xhtml">One</a></li><li><a href="../a.xhtml#t">Two</a></li></ol></li><li><a href="../b.xhtml">End</a></li></ol></nav>',
    ],
    [
      'media-type="application/x-dtbncx+xml"',
      '<ncx><navPoint><navLabel><text>Part</text></navLabel><navPoint><navLabel><text>One</text></navLabel><content src="../a.xhtml"/></navPoint><navPoint><navLabel><text>Two</text></navLabel><content src="../a.xhtml#t"/></navPoint></navPoint><navPoint><navLabel><text>End</text></navLabel><content src="../b.xhtml"/></navPoint></ncx>',
    ],
  ])("takes missing titles from the item with %s", async (kind, toc) => {
    const extras = { manifest: `<item id="toc" href="nav/toc" ${kind}/>`, files: { "OPS/nav/toc": toc } };
    const chunks = await chunksOf(
      book({ "a.xhtml": '<p>x</p><p id="t">y</p>', "b.xhtml": "<h3>Own title</h3>z" }, extras),
    );
    expect(cited(chunks)).toEqual([
      ["a.xhtml", "Part > One"],
      ["a.xhtml#t", "Part > Two"],
      ["b.xhtml", "Own title"],
    ]);
  });

  it("puts a footnote with the text that refers to it", async () => {
    const body =
      '<p>Claim<a epub:type="noteref" href="#n">1</a> made.</p><h2>Next</h2><p>More</p><aside epub:type="footnote" id="n" hidden=""><p id="p"><a href="#r">1.</a> Proof</p></aside>';
    const chunks = await chunksOf(book({ "a.xhtml": body }));
    expect(chunks.map((chunk) => chunk.markdown)).toEqual([
      "Claim[^1] made.\n\n[^1]: Proof",
      "## Next\n\nMore",
    ]);
  });

  it("keeps notes that lie in another item", async () => {
    const chunks = await chunksOf(
      book({
        "a.xhtml": 'Claim <a href="n.xhtml#n">[1]</a>',
        "n.xhtml": '<ol><li epub:type="endnote" id="n">Proof</li></ol>',
      }),
    );
    expect(texts(chunks)).toEqual(["Claim [1]", "Proof"]);
  });

  it("takes page-break markers out of the text and into the location", async () => {
    const chunks = await chunksOf(
      book({
        "a.xhtml":
          '<p>be<span epub:type="pagebreak">12</span>fore</p><h1>T</h1><span role="doc-pagebreak" title="13"/>x',
      }),
    );
    expect(chunks.map((chunk) => [chunk.text, chunk.location.pageLabel])).toEqual([
      ["before", undefined],
      ["T\n\nx", "12"],
    ]);
  });

  it("reads a contents page that the spine lists", async () => {
    const chunks = await chunksOf(book({ "a.xhtml": "<h1>Contents</h1><nav><ol><li>One</li></ol></nav>" }));
    expect(texts(chunks)).toEqual(["Contents\n\n1. One"]);
  });

  it("keeps a chapter's header and footer, and its navigation on request", async () => {
    const bytes = book({ "a.xhtml": "<header>H</header><nav>N</nav><footer>F</footer>" });
    expect(texts(await chunksOf(bytes))).toEqual(["H\n\nF"]);
    expect(texts(await chunksOf(bytes, { includeHtmlBoilerplate: true }))).toEqual(["H\n\nN\n\nF"]);
  });
});

describe("a damaged or protected book", () => {
  it("names DRM as the cause", async () => {
    await expect(
      chunksOf(book({ "a.xhtml": "x" }, { files: encryption(AES, "OPS/a.xhtml") })),
    ).rejects.toMatchObject({ code: "encrypted", message: expect.stringContaining("DRM") });
  });

  it("is not protected by an obfuscated font", async () => {
    const files = { ...encryption("http://www.idpf.org/2008/embedding", "OPS/f.otf"), "OPS/f.otf": "font" };
    expect(texts(await chunksOf(book({ "a.xhtml": "x" }, { files })))).toEqual(["x"]);
  });

  it("loses only the chapter that is missing, unlisted or locked", async () => {
    const spine = ["c0", "gone", "c1", "c2"].map((id) => `<itemref idref="${id}"/>`).join("");
    const files = { "OPS/a.xhtml": null, ...encryption(AES, "OPS/b.xhtml") };
    const { markdown, warnings } = await reader.readDocument(
      await book({ "a.xhtml": "", "b.xhtml": "secret", "c.xhtml": "Kept" }, { spine, files }),
      { name: "b.epub" },
    );
    expect(markdown).toContain("Kept");
    expect(markdown).not.toContain("secret");
    expect(warnings.map((warning) => warning.code)).toEqual(["damaged_part", "damaged_part", "encrypted"]);
  });

  it("is read without container.xml, and refused without a package document", async () => {
    expect(
      texts(await chunksOf(book({ "a.xhtml": "x" }, { files: { "META-INF/container.xml": null } }))),
    ).toEqual(["x"]);
    await expect(chunksOf(book({}, { files: { "OPS/book.opf": null } }))).rejects.toMatchObject({
      code: "corrupt",
    });
  });

  it("is refused when truncated or over the limit on inflated bytes", async () => {
    const bytes = await book({ "a.xhtml": "x".repeat(5000) });
    await expect(chunksOf(bytes.subarray(0, 900))).rejects.toMatchObject({ code: "corrupt" });
    await expect(chunksOf(bytes, { maxInflatedBytes: 2000 })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });
});
