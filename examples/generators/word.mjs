// Writes examples/documents/service-agreement.docx. Run: node examples/generators/word.mjs
import { writeFile } from "node:fs/promises";
import JSZip from "jszip";

const SCHEMAS = "http://schemas.openxmlformats.org";
const OFFICE = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
// Fixed, so that the file's bytes are the same on every run.
const DATE = new Date("2026-01-12T09:00:00Z");

const part = (root, xml) =>
  `${DECLARATION}<w:${root} xmlns:w="${SCHEMAS}/wordprocessingml/2006/main" xmlns:r="${OFFICE}">${xml}</w:${root}>`;
const run = (text, format = "") =>
  `<w:r><w:rPr>${format}</w:rPr><w:t xml:space="preserve">${text}</w:t></w:r>`;
const bold = (text) => run(text, "<w:b/>");
const paragraph = (style, ...content) =>
  `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${content.map((each) => (each.startsWith("<") ? each : run(each))).join("")}</w:p>`;
const heading = (text) => paragraph("Heading1", text);
const clause = (...content) => paragraph("Clause", ...content);
const subclause = (...content) => paragraph("Subclause", ...content);
const raised = (mark) => `<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr>${mark}</w:r>`;

function table(header, ...rows) {
  const borders = ["top", "left", "bottom", "right", "insideH", "insideV"]
    .map((side) => `<w:${side} w:val="single" w:sz="4" w:color="999999"/>`)
    .join("");
  const cells = (texts, write) =>
    texts.map((text) => `<w:tc>${paragraph("Normal", write(text))}</w:tc>`).join("");
  return `<w:tbl><w:tblPr><w:tblW w:w="8280" w:type="dxa"/><w:tblInd w:w="720" w:type="dxa"/><w:tblBorders>${borders}</w:tblBorders></w:tblPr>
<w:tblGrid>${'<w:gridCol w:w="2070"/>'.repeat(header.length)}</w:tblGrid>
<w:tr><w:trPr><w:tblHeader/></w:trPr>${cells(header, bold)}</w:tr>
${rows.map((row) => `<w:tr>${cells(row, run)}</w:tr>`).join("\n")}</w:tbl>`;
}

const body = [
  paragraph("Title", "Managed Hosting Service Agreement"),
  paragraph(
    "Normal",
    "This agreement is between the company named on the order form (the ",
    bold("Customer"),
    ") and the hosting provider that accepts it (the ",
    bold("Supplier"),
    "). It starts on 1 February 2026.",
  ),
  heading("Services"),
  clause("The Supplier shall host, monitor and back up the Customer’s ordering system."),
  clause("The Supplier shall:"),
  subclause(
    "keep the system available for 99.9% of each calendar month;",
    raised('<w:footnoteReference w:id="1"/>'),
  ),
  subclause("take a backup every night and keep it for 35 days; and"),
  subclause("give five working days’ notice of planned maintenance."),
  heading("Support"),
  clause("The Supplier shall answer and resolve incidents within these times:"),
  table(
    ["Priority", "Meaning", "First response", "Resolution"],
    ["Critical", "No orders can be placed", "15 minutes", "4 hours"],
    ["High", "A main feature fails", "1 hour", "1 working day"],
    ["Normal", "Any other fault", "1 working day", "10 working days"],
  ),
  clause("Each missed resolution time earns a credit of 5% of that month’s fee, up to 25%."),
  heading("Fees"),
  clause("The Customer shall pay:"),
  subclause("a monthly fee of €4,200, within 30 days of the invoice; and"),
  subclause("€0.04 for each gigabyte stored above 2 terabytes."),
  clause("Late payments bear interest at 4% a year."),
  paragraph(
    "ClauseText",
    "No interest runs on an amount that the Customer disputes in writing before it falls due.",
  ),
  heading("Termination"),
  clause("Either party may end this agreement by giving 90 days’ written notice."),
  clause(
    "Within 14 days of the end, the Supplier shall return the Customer’s data and erase its own copies.",
  ),
  `<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>
<w:pgMar w:top="1200" w:right="1440" w:bottom="1200" w:left="1440" w:header="600" w:footer="600" w:gutter="0"/></w:sectPr>`,
];

const numbered = (level) => `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="1"/></w:numPr>`;
const style = (id, name, layout, type = "") =>
  `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:basedOn w:val="Normal"/><w:pPr>${layout}</w:pPr><w:rPr>${type}</w:rPr></w:style>`;
const styles = [
  `<w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:sz w:val="21"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault>
<w:pPrDefault><w:pPr><w:spacing w:before="50" w:after="50"/></w:pPr></w:pPrDefault></w:docDefaults>`,
  '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style>',
  style("Title", "Title", "", '<w:b/><w:sz w:val="40"/>'),
  style(
    "Heading1",
    "heading 1",
    `<w:keepNext/>${numbered(0)}<w:spacing w:before="220"/><w:outlineLvl w:val="0"/>`,
    '<w:b/><w:sz w:val="26"/>',
  ),
  style("Clause", "Clause", numbered(1)),
  style("Subclause", "Subclause", numbered(2)),
  style("ClauseText", "Clause Text", '<w:ind w:left="720"/>'),
  style("Small", "Small Print", "", '<w:sz w:val="17"/>'),
];

const levels = [
  ["decimal", "Heading1", "%1.", 720],
  ["decimal", "Clause", "%1.%2", 720],
  ["lowerLetter", "Subclause", "(%3)", 1440],
].map(
  ([format, styleId, text, indent], index) =>
    `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:pStyle w:val="${styleId}"/><w:lvlText w:val="${text}"/><w:pPr><w:ind w:left="${indent}" w:hanging="720"/></w:pPr></w:lvl>`,
);

const footnote = paragraph(
  "Small",
  raised("<w:footnoteRef/>"),
  " Planned maintenance of up to four hours a month does not count as downtime.",
);

const related = {
  styles: part("styles", styles.join("\n")),
  numbering: part(
    "numbering",
    `<w:abstractNum w:abstractNumId="0">${levels.join("\n")}</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>`,
  ),
  footnotes: part("footnotes", `<w:footnote w:id="1">${footnote}</w:footnote>`),
  footer: part("ftr", paragraph("Small", "A sample document, not legal advice")),
};

const relationships = (links) =>
  `${DECLARATION}<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${links.map(([id, type, target]) => `<Relationship Id="${id}" Type="${type}" Target="${target}"/>`).join("")}</Relationships>`;
const wordType = (name, type) =>
  `<Override PartName="/word/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`;
const names = Object.keys(related);

const files = {
  "[Content_Types].xml": `${DECLARATION}<Types xmlns="${SCHEMAS}/package/2006/content-types">
<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Override PartName="/docProps/core.xml" ContentType="application/vnd.openxmlformats-package.core-properties+xml"/>
${wordType("document", "document.main")}${names.map((name) => wordType(name, name)).join("")}</Types>`,
  "_rels/.rels": relationships([
    ["main", `${OFFICE}/officeDocument`, "word/document.xml"],
    ["core", `${SCHEMAS}/package/2006/relationships/metadata/core-properties`, "docProps/core.xml"],
  ]),
  "docProps/core.xml": `${DECLARATION}<cp:coreProperties xmlns:cp="${SCHEMAS}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/">
<dc:title>Managed Hosting Service Agreement</dc:title><dc:creator>Legal team</dc:creator></cp:coreProperties>`,
  "word/document.xml": part("document", `<w:body>${body.join("\n")}</w:body>`),
  "word/_rels/document.xml.rels": relationships(
    names.map((name) => [name, `${OFFICE}/${name}`, `${name}.xml`]),
  ),
  ...Object.fromEntries(names.map((name) => [`word/${name}.xml`, related[name]])),
};

const zip = new JSZip();
for (const [name, xml] of Object.entries(files)) zip.file(name, xml, { date: DATE, createFolders: false });
await writeFile(
  new URL("../documents/service-agreement.docx", import.meta.url),
  await zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE" }),
);
