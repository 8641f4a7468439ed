// Writes examples/documents/launch-plan.pptx. The same bytes on every run.
import { writeFile } from "node:fs/promises";
import JSZip from "jszip";

const OPENXML = "http://schemas.openxmlformats.org";
const RELATIONSHIPS = `${OPENXML}/officeDocument/2006/relationships`;
const DRAWING = `${OPENXML}/drawingml/2006`;
const NAMESPACES = `xmlns:a="${DRAWING}/main" xmlns:r="${RELATIONSHIPS}" xmlns:p="${OPENXML}/presentationml/2006/main"`;
const OFFICE_TYPE = "application/vnd.openxmlformats-officedocument";
const SAVED = new Date("2026-01-12T09:00:00Z");
const EMU_PER_POINT = 12_700;

const zip = new JSZip();
const overrides = [];
let lastId = 1;

function write(name, xml) {
  const declaration = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
  zip.file(name, declaration + xml, { date: SAVED, createFolders: false });
}

/** `links` are pairs of type and target, and get the ids rId1, rId2 and so on. */
function writeLinks(name, links) {
  const entries = links.map(([type, target], index) => {
    const uri = type.includes("/") ? type : `${RELATIONSHIPS}/${type}`;
    return `<Relationship Id="rId${index + 1}" Type="${uri}" Target="${target}"/>`;
  });
  write(
    name,
    `<Relationships xmlns="${OPENXML}/package/2006/relationships">${entries.join("")}</Relationships>`,
  );
}

function part(name, type, xml, links = []) {
  const contentType = type.includes("/") ? type : `${OFFICE_TYPE}.${type}+xml`;
  overrides.push(`<Override PartName="/${name}" ContentType="${contentType}"/>`);
  write(name, xml);
  if (links.length > 0) writeLinks(name.replace(/[^/]+$/, "_rels/$&.rels"), links);
}

function position(box) {
  const [x, y, cx, cy] = box.map((points) => points * EMU_PER_POINT);
  return `<a:off x="${x}" y="${y}"/><a:ext cx="${cx}" cy="${cy}"/>`;
}

const line = (text, properties = "") =>
  `<a:p>${properties}<a:r><a:rPr lang="en-GB"/><a:t>${text}</a:t></a:r></a:p>`;
const detail = (text) => line(text, '<a:pPr lvl="1"/>');
const lead = (text) => line(text, '<a:pPr marL="0" indent="0"><a:buNone/></a:pPr>');
const step = (text) =>
  line(text, '<a:pPr marL="457200" indent="-457200"><a:buAutoNum type="arabicPeriod"/></a:pPr>');

function placeholder(role, paragraphs, box, style = "") {
  const geometry = box
    ? `<a:xfrm>${position(box)}</a:xfrm><a:prstGeom prst="rect"><a:avLst/></a:prstGeom>`
    : "";
  return `<p:sp><p:nvSpPr><p:cNvPr id="${++lastId}" name="Text ${lastId}"/><p:cNvSpPr/><p:nvPr><p:ph ${role}/></p:nvPr></p:nvSpPr>
<p:spPr>${geometry}</p:spPr><p:txBody><a:bodyPr/><a:lstStyle>${style}</a:lstStyle>${paragraphs.join("") || "<a:p/>"}</p:txBody></p:sp>`;
}

function frame(kind, content, box) {
  return `<p:graphicFrame><p:nvGraphicFramePr><p:cNvPr id="${++lastId}" name="Figure ${lastId}"/><p:cNvGraphicFramePr/><p:nvPr/></p:nvGraphicFramePr>
<p:xfrm>${position(box)}</p:xfrm><a:graphic><a:graphicData uri="${DRAWING}/${kind}">${content}</a:graphicData></a:graphic></p:graphicFrame>`;
}

function table(rows) {
  const cell = (text) => `<a:tc><a:txBody><a:bodyPr/>${line(text)}</a:txBody><a:tcPr/></a:tc>`;
  const grid = `<a:gridCol w="${(840 / rows[0].length) * EMU_PER_POINT}"/>`.repeat(rows[0].length);
  const body = rows.map((row) => `<a:tr h="558800">${row.map(cell).join("")}</a:tr>`).join("");
  const style = "<a:tableStyleId>{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}</a:tableStyleId>";
  const xml = `<a:tbl><a:tblPr firstRow="1" bandRow="1">${style}</a:tblPr><a:tblGrid>${grid}</a:tblGrid>${body}</a:tbl>`;
  return frame("table", xml, [60, 130, 840, 44 * rows.length]);
}

function barChart(title, categories, seriesByName) {
  const points = (values) =>
    `<c:ptCount val="${values.length}"/>${values.map((value, index) => `<c:pt idx="${index}"><c:v>${value}</c:v></c:pt>`).join("")}`;
  const series = Object.entries(seriesByName).map(
    (
      [name, values],
      index,
    ) => `<c:ser><c:idx val="${index}"/><c:order val="${index}"/><c:tx><c:v>${name}</c:v></c:tx>
<c:spPr>${fill(`accent${index + 1}`)}</c:spPr><c:cat><c:strLit>${points(categories)}</c:strLit></c:cat>
<c:val><c:numLit><c:formatCode>0.0%</c:formatCode>${points(values)}</c:numLit></c:val></c:ser>`,
  );
  const axis = (name, id, side, format = "") =>
    `<c:${name}><c:axId val="${id}"/><c:scaling/><c:delete val="0"/><c:axPos val="${side}"/>${format}<c:crossAx val="${3 - id}"/></c:${name}>`;
  return `<c:chartSpace xmlns:c="${DRAWING}/chart" xmlns:a="${DRAWING}/main"><c:chart>
<c:title><c:tx><c:rich><a:bodyPr/>${line(title)}</c:rich></c:tx><c:overlay val="0"/></c:title>
<c:plotArea><c:barChart><c:barDir val="col"/><c:grouping val="clustered"/><c:varyColors val="0"/>${series.join("")}<c:axId val="1"/><c:axId val="2"/></c:barChart>
${axis("catAx", 1, "b")}${axis("valAx", 2, "l", '<c:numFmt formatCode="0%" sourceLinked="0"/>')}</c:plotArea>
<c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend></c:chart></c:chartSpace>`;
}

const fill = (colour) => `<a:solidFill><a:schemeClr val="${colour}"/></a:solidFill>`;
const font = (size, colour) =>
  `<a:defRPr sz="${size * 100}">${fill(colour)}<a:latin typeface="+mn-lt"/></a:defRPr>`;

function theme() {
  const colours = {
    dk1: "1F2933",
    lt1: "FFFFFF",
    dk2: "14466B",
    lt2: "EEF2F5",
    accent1: "1F6FA8",
    accent2: "E08A1E",
    accent3: "3E8E5A",
    accent4: "8A5FB0",
    accent5: "C2504A",
    accent6: "66788A",
    hlink: "1F6FA8",
    folHlink: "8A5FB0",
  };
  const scheme = Object.entries(colours).map(
    ([name, rgb]) => `<a:${name}><a:srgbClr val="${rgb}"/></a:${name}>`,
  );
  const faces = '<a:latin typeface="Arial"/><a:ea typeface=""/><a:cs typeface=""/>';
  const fills = fill("phClr").repeat(3);
  return `<a:theme xmlns:a="${DRAWING}/main" name="Plain"><a:themeElements><a:clrScheme name="Plain">${scheme.join("")}</a:clrScheme>
<a:fontScheme name="Plain"><a:majorFont>${faces}</a:majorFont><a:minorFont>${faces}</a:minorFont></a:fontScheme>
<a:fmtScheme name="Plain"><a:fillStyleLst>${fills}</a:fillStyleLst><a:lnStyleLst>${`<a:ln w="9525">${fill("phClr")}</a:ln>`.repeat(3)}</a:lnStyleLst>
<a:effectStyleLst>${"<a:effectStyle><a:effectLst/></a:effectStyle>".repeat(3)}</a:effectStyleLst><a:bgFillStyleLst>${fills}</a:bgFillStyleLst></a:fmtScheme>
</a:themeElements></a:theme>`;
}

function canvas(root, shapes, after = "") {
  return `<p:${root} ${NAMESPACES}><p:cSld><p:spTree><p:nvGrpSpPr><p:cNvPr id="1" name=""/><p:cNvGrpSpPr/><p:nvPr/></p:nvGrpSpPr><p:grpSpPr/>
${shapes.join("\n")}</p:spTree></p:cSld>${after}</p:${root}>`;
}

const TITLE = 'type="title"';
const BODY = 'type="body" idx="1"';
const RIGHT = 'type="body" idx="2"';
const FOOTER = 'type="ftr" idx="10"';
const title = (text) => placeholder(TITLE, [line(text)]);

const layouts = {
  cover: [
    placeholder('type="ctrTitle"', [], [60, 170, 840, 80]),
    placeholder(
      'type="subTitle" idx="1"',
      [],
      [60, 260, 840, 100],
      '<a:lvl1pPr marL="0" indent="0"><a:buNone/></a:lvl1pPr>',
    ),
  ],
  content: [placeholder(TITLE, []), placeholder(BODY, []), placeholder(FOOTER, [])],
  columns: [
    placeholder(TITLE, []),
    placeholder(BODY, [], [60, 130, 405, 340]),
    placeholder(RIGHT, [], [495, 130, 405, 340]),
    placeholder(FOOTER, []),
  ],
};

const slides = [
  {
    layout: "cover",
    shapes: [
      placeholder('type="ctrTitle"', [line("Launch plan: online returns portal")]),
      placeholder('type="subTitle" idx="1"', [line("Product team, January 2026")]),
    ],
  },
  {
    layout: "content",
    shapes: [
      title("Why we are launching"),
      placeholder(BODY, [
        line("Returns cause 38% of all support calls"),
        detail("Most callers only want a shipping label"),
        detail("A call costs €6.40 to handle"),
        line("A refund takes nine days today, and the goal is three"),
        line("The portal issues the label and tracks the parcel"),
      ]),
    ],
    notes: "The call figures cover October to December, so they include the holiday peak.",
  },
  {
    layout: "content",
    shapes: [
      title("Pilot results"),
      frame("chart", `<c:chart xmlns:c="${DRAWING}/chart" r:id="rId2"/>`, [60, 120, 840, 360]),
    ],
    links: [["chart", "../charts/chart1.xml"]],
  },
  {
    layout: "content",
    shapes: [
      title("Rollout schedule"),
      table([
        ["Phase", "Starts", "Markets", "Owner"],
        ["Soft launch", "2 March", "Ireland", "Product team"],
        ["First wave", "13 April", "France, Spain", "Operations"],
        ["Second wave", "1 June", "Germany, Poland", "Operations"],
        ["Review", "6 July", "All", "Finance team"],
      ]),
    ],
    notes: "Each wave starts only after two weeks without a failed refund.",
  },
  {
    layout: "columns",
    shapes: [
      title("Risks and next steps"),
      placeholder(BODY, [
        lead("Risks"),
        line("The carrier's label service has no agreed uptime"),
        line("Gift orders have no account to refund"),
      ]),
      placeholder(RIGHT, [
        lead("Next steps"),
        step("Sign the carrier agreement by 30 January"),
        step("Train the support team in February"),
        step("Decide on the launch on 23 February"),
      ]),
    ],
  },
];

const accents = [1, 2, 3, 4, 5, 6].map((n) => `accent${n}="accent${n}"`).join(" ");
const colourMap = `<p:clrMap bg1="lt1" tx1="dk1" bg2="lt2" tx2="dk2" ${accents} hlink="hlink" folHlink="folHlink"/>`;
const bullet = (level, size, character) =>
  `<a:lvl${level}pPr marL="${level * 342_900}" indent="-342900"><a:spcBef><a:spcPts val="900"/></a:spcBef><a:buChar char="${character}"/>${font(size, "tx1")}</a:lvl${level}pPr>`;
const layoutNames = Object.keys(layouts);
const layoutFile = (name) => `slideLayouts/slideLayout${layoutNames.indexOf(name) + 1}.xml`;
const MASTER_ID = 2 ** 31;

part("ppt/theme/theme1.xml", "theme", theme());
part("ppt/theme/theme2.xml", "theme", theme());
part(
  "ppt/slideMasters/slideMaster1.xml",
  "presentationml.slideMaster",
  canvas(
    "sldMaster",
    [
      placeholder(TITLE, [], [60, 40, 840, 70]),
      placeholder(BODY, [], [60, 130, 840, 340]),
      placeholder(FOOTER, [], [60, 495, 840, 25], `<a:lvl1pPr>${font(12, "accent6")}</a:lvl1pPr>`),
    ],
    `${colourMap}<p:sldLayoutIdLst>${layoutNames.map((_, index) => `<p:sldLayoutId id="${MASTER_ID + index + 1}" r:id="rId${index + 1}"/>`).join("")}</p:sldLayoutIdLst>
<p:txStyles><p:titleStyle><a:lvl1pPr algn="l">${font(36, "tx2")}</a:lvl1pPr></p:titleStyle><p:bodyStyle>${bullet(1, 24, "•")}${bullet(2, 20, "–")}</p:bodyStyle><p:otherStyle/></p:txStyles>`,
  ),
  [...layoutNames.map((name) => ["slideLayout", `../${layoutFile(name)}`]), ["theme", "../theme/theme1.xml"]],
);
for (const [name, shapes] of Object.entries(layouts)) {
  part(`ppt/${layoutFile(name)}`, "presentationml.slideLayout", canvas("sldLayout", shapes), [
    ["slideMaster", "../slideMasters/slideMaster1.xml"],
  ]);
}
part(
  "ppt/notesMasters/notesMaster1.xml",
  "presentationml.notesMaster",
  canvas("notesMaster", [placeholder(BODY, [], [54, 340, 432, 320])], colourMap),
  [["theme", "../theme/theme2.xml"]],
);
part(
  "ppt/charts/chart1.xml",
  "drawingml.chart",
  barChart("Share of returns that led to a call", ["October", "November", "December"], {
    "With the portal": [0.124, 0.098, 0.075],
    "Without the portal": [0.41, 0.425, 0.463],
  }),
);

for (const [index, { layout, shapes, links = [], notes }] of slides.entries()) {
  const [slideFile, notesFile] = [`slides/slide${index + 1}.xml`, `notesSlides/notesSlide${index + 1}.xml`];
  const footer =
    layout === "cover" ? [] : [placeholder(FOOTER, [line("Returns portal launch plan, internal")])];
  part(`ppt/${slideFile}`, "presentationml.slide", canvas("sld", [...shapes, ...footer]), [
    ["slideLayout", `../${layoutFile(layout)}`],
    ...links,
    ...(notes ? [["notesSlide", `../${notesFile}`]] : []),
  ]);
  if (!notes) continue;
  part(`ppt/${notesFile}`, "presentationml.notesSlide", canvas("notes", [placeholder(BODY, [line(notes)])]), [
    ["notesMaster", "../notesMasters/notesMaster1.xml"],
    ["slide", `../${slideFile}`],
  ]);
}

part(
  "ppt/presentation.xml",
  "presentationml.presentation.main",
  `<p:presentation ${NAMESPACES}><p:sldMasterIdLst><p:sldMasterId id="${MASTER_ID}" r:id="rId1"/></p:sldMasterIdLst>
<p:notesMasterIdLst><p:notesMasterId r:id="rId2"/></p:notesMasterIdLst>
<p:sldIdLst>${slides.map((_, index) => `<p:sldId id="${256 + index}" r:id="rId${index + 3}"/>`).join("")}</p:sldIdLst>
<p:sldSz cx="12192000" cy="6858000"/><p:notesSz cx="6858000" cy="9144000"/></p:presentation>`,
  [
    ["slideMaster", "slideMasters/slideMaster1.xml"],
    ["notesMaster", "notesMasters/notesMaster1.xml"],
    ...slides.map((_, index) => ["slide", `slides/slide${index + 1}.xml`]),
    ["theme", "theme/theme1.xml"],
  ],
);
part(
  "docProps/core.xml",
  "application/vnd.openxmlformats-package.core-properties+xml",
  `<cp:coreProperties xmlns:cp="${OPENXML}/package/2006/metadata/core-properties" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<dc:title>Launch plan: online returns portal</dc:title><dc:creator>Product team</dc:creator>
<dcterms:created xsi:type="dcterms:W3CDTF">${SAVED.toISOString().replace(".000", "")}</dcterms:created></cp:coreProperties>`,
);
writeLinks("_rels/.rels", [
  ["officeDocument", "ppt/presentation.xml"],
  [`${OPENXML}/package/2006/relationships/metadata/core-properties`, "docProps/core.xml"],
]);
write(
  "[Content_Types].xml",
  `<Types xmlns="${OPENXML}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
<Default Extension="xml" ContentType="application/xml"/>${overrides.join("")}</Types>`,
);

const bytes = await zip.generateAsync({ type: "nodebuffer", compression: "DEFLATE" });
await writeFile(new URL("../documents/launch-plan.pptx", import.meta.url), bytes);
