const RUNNING_HEAD = "Northfield Works 2025";

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const each = (list, write) => list.map(write).join("");

/** A report for a browser, which has no footnotes: its notes stand at the end. */
export function asHtml({ items, language, justified, indented }) {
  const notes = [];
  const tag = (name) => (text) => `<${name}>${escaped(text)}</${name}>`;
  const write = {
    heading: ({ level, text }) => tag(`h${level}`)(text),
    paragraph: ({ text, note }) => `<p>${escaped(text)}${note ? `<sup>${notes.push(note)}</sup>` : ""}</p>`,
    list({ numbered, entries }) {
      const item = ({ text, inner }) =>
        `<li>${escaped(text)}${inner.length > 0 ? `<ul>${each(inner, tag("li"))}</ul>` : ""}</li>`;
      return numbered ? `<ol>${each(entries, item)}</ol>` : `<ul>${each(entries, item)}</ul>`;
    },
    table: ({ header, rows }) =>
      `<table><thead><tr>${each(header, tag("th"))}</tr></thead>${each(rows, (row) => `<tr>${each(row, tag("td"))}</tr>`)}</table>`,
  };
  const body = each(items, (item) => write[item.type](item));
  return `<!doctype html><html lang="${language}"><meta charset="utf-8"><style>
    @page { size: A4; margin: 25mm; font: 9pt "Liberation Sans";
      @top-left { content: "${RUNNING_HEAD}" } @bottom-center { content: counter(page) } }
    body { font: 11pt/1.35 "Liberation Sans"; margin: 0; text-align: ${justified ? "justify" : "left"} }
    ${indented ? "p { margin: 0; text-indent: 2em; orphans: 1; widows: 1 }" : ""}
    h1, h2 { break-after: avoid } sup { line-height: 0 }
    table { border-collapse: collapse; width: 100% } td, th { border: 1px solid; padding: 3pt }
    </style>${body}<ol>${each(notes, tag("li"))}</ol></html>`;
}

const NAMESPACES = Object.entries({
  office: "office",
  style: "style",
  text: "text",
  table: "table",
  fo: "xsl-fo-compatible",
}).map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`);

function openDocumentStyles(language, justified, indented) {
  const style = (name, paragraph, text) =>
    `<style:style style:name="${name}" style:family="paragraph"><style:paragraph-properties ${paragraph}/>
    <style:text-properties fo:font-family="Liberation Serif" fo:language="${language}" ${text}/></style:style>`;
  const heading = (level, size) =>
    style(
      `H${level}`,
      'fo:margin-top="14pt" fo:margin-bottom="6pt" fo:keep-with-next="always"',
      `fo:font-size="${size}pt" fo:font-weight="bold"`,
    );
  const indent = (level) =>
    `<style:list-level-properties text:space-before="${level * 18}pt" text:min-label-width="18pt"/>`;
  const bullet = (level) =>
    `<text:list-level-style-bullet text:level="${level}" text:bullet-char="•">${indent(level)}</text:list-level-style-bullet>`;
  const parting = indented
    ? 'fo:text-indent="20pt" fo:orphans="0" fo:widows="0"'
    : 'fo:margin-bottom="8pt" fo:orphans="2" fo:widows="2"';
  const body = `${parting} fo:line-height="115%" fo:text-align="${justified ? "justify" : "start"}"`;
  return `<office:styles>${style("Body", body, 'fo:font-size="12pt"')}${heading(1, 18)}${heading(2, 14)}
    ${style("Cell", "", 'fo:font-size="11pt"')}${style("Head", "", 'fo:font-size="11pt" fo:font-weight="bold"')}
    ${style("Small", "", 'fo:font-size="9pt"')}
    <text:list-style style:name="Bullets">${bullet(1)}${bullet(2)}</text:list-style>
    <text:list-style style:name="Numbers"><text:list-level-style-number text:level="1" style:num-format="1"
    style:num-suffix=".">${indent(1)}</text:list-level-style-number>${bullet(2)}</text:list-style></office:styles>
    <office:automatic-styles><style:style style:name="Boxed" style:family="table-cell">
    <style:table-cell-properties fo:border="0.5pt solid #000000" fo:padding="3pt"/></style:style>
    <style:style style:name="Spaced" style:family="table"><style:table-properties fo:margin-bottom="10pt" table:align="margins"/></style:style>
    <style:page-layout style:name="A4"><style:page-layout-properties fo:page-width="210mm" fo:page-height="297mm" fo:margin="20mm"/>
    <style:header-style><style:header-footer-properties fo:margin-bottom="6mm"/></style:header-style>
    <style:footer-style><style:header-footer-properties fo:margin-top="6mm"/></style:footer-style>
    </style:page-layout></office:automatic-styles>
    <office:master-styles><style:master-page style:name="Standard" style:page-layout-name="A4">
    <style:header><text:p text:style-name="Small">${RUNNING_HEAD}</text:p></style:header>
    <style:footer><text:p text:style-name="Small"><text:page-number text:select-page="current"/></text:p></style:footer>
    </style:master-page></office:master-styles>`;
}

/** A report as flat OpenDocument text. */
export function asOpenDocument({ items, language, justified, indented }) {
  const p = (style, text, more = "") => `<text:p text:style-name="${style}">${escaped(text)}${more}</text:p>`;
  const footnote = (text) =>
    `<text:note text:note-class="footnote"><text:note-citation/><text:note-body>${p("Small", text)}</text:note-body></text:note>`;
  const item = ({ text, inner = [] }) =>
    `<text:list-item>${p("Body", text)}${inner.length > 0 ? `<text:list>${each(inner, (text) => item({ text }))}</text:list>` : ""}</text:list-item>`;
  const row = (style) => (cells) =>
    `<table:table-row>${each(cells, (cell) => `<table:table-cell table:style-name="Boxed">${p(style, cell)}</table:table-cell>`)}</table:table-row>`;
  const write = {
    heading: ({ level, text }) =>
      `<text:h text:style-name="H${level}" text:outline-level="${level}">${escaped(text)}</text:h>`,
    paragraph: ({ text, note }) => p("Body", text, note && footnote(note)),
    list: ({ numbered, entries }) =>
      `<text:list text:style-name="${numbered ? "Numbers" : "Bullets"}">${each(entries, item)}</text:list>`,
    table: ({ header, rows }) =>
      `<table:table table:style-name="Spaced"><table:table-column table:number-columns-repeated="${header.length}"/>
      <table:table-header-rows>${row("Head")(header)}</table:table-header-rows>${each(rows, row("Cell"))}</table:table>`,
  };
  return `<?xml version="1.0" encoding="UTF-8"?>
    <office:document ${NAMESPACES.join(" ")} office:version="1.2" office:mimetype="application/vnd.oasis.opendocument.text">
    ${openDocumentStyles(language, justified, indented)}
    <office:body><office:text>${each(items, (one) => write[one.type](one))}</office:text></office:body></office:document>`;
}
