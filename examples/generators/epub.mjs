// Writes examples/documents/field-guide.epub. Run it with `node examples/generators/epub.mjs`.
import { writeFile } from "node:fs/promises";
import JSZip from "jszip";

const SAVED = "2025-10-06T09:00:00Z";
const CHAPTERS = [
  {
    name: "preface",
    title: "Before you set out",
    body: `<p>This guide is for volunteers on the spring shore survey. Start an hour before low water, work in pairs,
and put every stone back as you found it.</p>`,
  },
  {
    name: "zones",
    title: "Zones of the shore",
    body: `<h1 id="zones">Zones of the shore</h1>
<p>Seaweeds grow in bands, set by how long each can stay out of water.<a epub:type="noteref" href="#exposure">1</a></p>
<span epub:type="pagebreak" title="4"/>
<h2 id="markers">Marker species</h2>
<table>
<tr><th>Zone</th><th>Seaweed</th><th>How to know it</th></tr>
<tr><td>Upper</td><td>Channelled wrack</td><td>Short fronds, rolled into a gutter</td></tr>
<tr><td>Middle</td><td>Bladder wrack</td><td>Air bladders in pairs</td></tr>
<tr><td>Lower</td><td>Toothed wrack</td><td>Flat fronds with a saw edge</td></tr>
</table>
<aside epub:type="footnote" id="exposure"><p>On exposed coasts, spray pushes each band higher.</p></aside>`,
  },
  {
    name: "counting",
    title: "Counting",
    body: `<h1 id="counting">Counting</h1>
<ol>
<li>Lay the tape from the strand line to the water.</li>
<li>Place the 0.25 m<sup>2</sup> frame every five metres.</li>
<li>Count the limpets, and estimate the cover of each seaweed.</li>
</ol>
<blockquote><p>Leave the shore as soon as the tide turns.</p></blockquote>`,
  },
];

const XML = '<?xml version="1.0" encoding="UTF-8"?>';
const each = (write) => CHAPTERS.map(write).join("\n");
const page = (title, body) => `${XML}
<html xmlns="http://www.w3.org/1999/xhtml" xmlns:epub="http://www.idpf.org/2007/ops" lang="en">
<head><title>${title}</title></head>
<body>
${body}
</body>
</html>`;

const files = {
  mimetype: "application/epub+zip",
  "META-INF/container.xml": `${XML}
<container version="1.0" xmlns="urn:oasis:names:tc:opendocument:xmlns:container">
<rootfiles><rootfile full-path="EPUB/package.opf" media-type="application/oebps-package+xml"/></rootfiles>
</container>`,
  "EPUB/package.opf": `${XML}
<package xmlns="http://www.idpf.org/2007/opf" version="3.0" unique-identifier="id">
<metadata xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:identifier id="id">urn:example:field-guide</dc:identifier>
<dc:title>A field guide to the rocky shore</dc:title>
<dc:creator>Survey team</dc:creator>
<dc:language>en</dc:language>
<meta property="dcterms:modified">${SAVED}</meta>
</metadata>
<manifest>
<item id="nav" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>
${each(({ name }) => `<item id="${name}" href="${name}.xhtml" media-type="application/xhtml+xml"/>`)}
</manifest>
<spine>
${each(({ name }) => `<itemref idref="${name}"/>`)}
</spine>
</package>`,
  "EPUB/nav.xhtml": page(
    "Contents",
    `<nav epub:type="toc"><ol>${each(({ name, title }) => `<li><a href="${name}.xhtml">${title}</a></li>`)}</ol></nav>`,
  ),
  ...Object.fromEntries(CHAPTERS.map(({ name, title, body }) => [`EPUB/${name}.xhtml`, page(title, body)])),
};

const zip = new JSZip();
for (const [name, text] of Object.entries(files)) {
  const compression = name === "mimetype" ? "STORE" : "DEFLATE";
  zip.file(name, text, { date: new Date(SAVED), createFolders: false, compression });
}
await writeFile(
  new URL("../documents/field-guide.epub", import.meta.url),
  await zip.generateAsync({ type: "nodebuffer" }),
);
