import type { Note } from "@citable/core";
import { child, decodeSymbols, descendants, isOn, mathToLatex, type XmlElement } from "@citable/ooxml";
import { integer, value } from "../values.js";
import { importedPart } from "./embedded.js";
import { computedResult, fieldName, withAnchor } from "./fields.js";
import { readGraphic } from "./graphics.js";
import { type Line, PAGE_NUMBER } from "./line.js";
import { chosenBranch, IGNORED, TRANSPARENT } from "./markup.js";

type Reader = (element: XmlElement, line: Line) => void;

/** What may stand in a paragraph or a run (ECMA-376 part 1, 17.3), beside `TRANSPARENT` and `IGNORED`. */
const READERS = new Map<string, Reader>(
  Object.entries({
    "w:r": run,
    "w:t": text,
    "w:sdt": control,
    "w:tab": (_, line) => line.write("\t"),
    "w:ptab": (_, line) => line.write("\t"),
    "w:cr": (_, line) => line.write("\n"),
    "w:noBreakHyphen": (_, line) => line.write("-"),
    "w:br": lineBreak,
    "w:lastRenderedPageBreak": (_, line) => line.story.pages.renderedBreak(),
    "w:sym": symbol,
    "w:ruby": ruby,
    "w:hyperlink": hyperlink,
    "w:fldSimple": simpleField,
    "w:fldChar": fieldCharacter,
    "w:instrText": (element, line) => line.story.fields.addCode(element.text),
    "w:footnoteReference": (element, line) => reference("footnote", element, line),
    "w:endnoteReference": (element, line) => reference("endnote", element, line),
    "w:commentReference": (element, line) => reference("comment", element, line),
    "m:oMath": (element, line) => equation(element, "inline", line),
    "m:oMathPara": (element, line) => equation(element, "display", line),
    "w:drawing": readGraphic,
    "w:pict": readGraphic,
    "w:object": readGraphic,
    "w:contentPart": readGraphic,
    "mc:AlternateContent": (element, line) => readInline(chosenBranch(element), line),
    "w:subDoc": subdocument,
    // Not allowed here, but template engines write them and Word shows them.
    "w:p": misplacedBlock,
    "w:tbl": misplacedBlock,
    "w:altChunk": (element, line) => line.attached.push(importedPart(element, line.story)),
  } satisfies Record<string, Reader>),
);

/** Reads the content of a paragraph, or of anything within one. */
export function readInline(elements: readonly XmlElement[], line: Line): void {
  for (const element of elements) {
    const reader = READERS.get(element.name);
    if (reader) reader(element, line);
    else if (TRANSPARENT.has(element.name)) readInline(element.children, line);
    else if (!IGNORED.has(element.name)) unknown(element, line);
  }
}

function unknown(element: XmlElement, line: Line): void {
  if (element.text.trim() !== "") line.write(element.text);
  readInline(element.children, line);
}

function run(element: XmlElement, line: Line): void {
  const { styles, placeholders } = line.story.document;
  if (placeholders.isStrayPrompt(element)) return;
  const outer = line.format;
  const properties = child(element, "w:rPr");
  line.format = styles.ofRun(properties, line.style);
  const shift = integer(value(properties, "w:position"));
  if (shift) line.shift(shift);
  readInline(element.children, line);
  line.format = outer;
}

function control(element: XmlElement, line: Line): void {
  if (!line.story.document.placeholders.isUnfilled(element)) readInline(element.children, line);
  else if (descendants(element, "w:lastRenderedPageBreak").length > 0) line.story.pages.renderedBreak();
}

function text(element: XmlElement, line: Line): void {
  // Code is written as `w:instrText`, so a field that lacks its separator must not swallow this.
  line.story.fields.separate();
  writeInFont(element.text.replace(/[\r\n]+/g, " ").replaceAll("\u00AD", ""), line.format.font, line);
}

function writeInFont(written: string, font: string | undefined, line: Line): void {
  const decoded = decodeSymbols(written, font);
  line.write(decoded.text);
  if (!decoded.lost) return;
  const where = font ? ` in the font ${font}` : "";
  line.warn("undecodable_text", `A symbol${where} stands for no known character and was left out.`);
}

function symbol({ attributes }: XmlElement, line: Line): void {
  const code = Number.parseInt(attributes["w:char"] ?? "", 16);
  if (code > 0) writeInFont(String.fromCharCode(code), attributes["w:font"], line);
}

function lineBreak(element: XmlElement, line: Line): void {
  line.write("\n");
  if (element.attributes["w:type"] === "page") line.story.pages.typedBreak();
}

function ruby(element: XmlElement, line: Line): void {
  readInline(child(element, "w:rubyBase")?.children ?? [], line);
  const reading = child(element, "w:rt")?.children ?? [];
  if (reading.length === 0) return;
  line.write("(");
  readInline(reading, line);
  line.write(")");
}

function hyperlink(element: XmlElement, line: Line): void {
  const outer = line.href;
  const target = line.story.relationships.get(element.attributes["r:id"])?.target;
  line.href = withAnchor(target, element.attributes["w:anchor"]);
  readInline(element.children, line);
  line.href = outer;
}

function simpleField(element: XmlElement, line: Line): void {
  const { fields } = line.story;
  fields.begin();
  fields.addCode(element.attributes["w:instr"] ?? "");
  fields.separate();
  readInline(element.children, line);
  endField(line);
}

function fieldCharacter(element: XmlElement, line: Line): void {
  const type = element.attributes["w:fldCharType"];
  if (type === "begin") line.story.fields.begin(child(element, "w:ffData"));
  else if (type === "separate") line.story.fields.separate();
  else if (type === "end") endField(line);
}

function endField(line: Line): void {
  const field = line.story.fields.end();
  if (!field || field.hasResult || field.inOuterCode) return;
  const result = field.isPageNumber && line.story.kind === "margin" ? PAGE_NUMBER : computedResult(field);
  if (result !== undefined) line.write(result);
  else {
    const code = field.code.trim().slice(0, 200);
    line.warn(
      "unsupported_content",
      `The ${fieldName(field)} field { ${code} } stores no result and was left out.`,
    );
  }
}

function reference(kind: Exclude<Note["kind"], "speaker">, { attributes }: XmlElement, line: Line): void {
  const { story } = line;
  const hasOwnMark = isOn(attributes["w:customMarkFollows"]);
  const { notes, notices } = story.document.notes.cite(
    kind,
    attributes["w:id"],
    hasOwnMark,
    story.pages.page,
  );
  for (const note of notes) line.refer(note);
  for (const { code, message } of notices) line.warn(code, message);
  if (hasOwnMark) story.unlabelled = notes[0];
}

function equation(element: XmlElement, math: "inline" | "display", line: Line): void {
  const latex = mathToLatex(element);
  if (latex !== "") line.add({ text: latex, math });
}

function subdocument({ attributes }: XmlElement, line: Line): void {
  const name = line.story.relationships.get(attributes["r:id"])?.target ?? "without a name";
  line.warn("unsupported_content", `The subdocument ${name} is a separate file and was not opened.`);
}

function misplacedBlock(element: XmlElement, line: Line): void {
  for (const item of line.readFlow([element], line.story).flat()) line.attached.push(item);
}
