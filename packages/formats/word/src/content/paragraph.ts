import { plainText } from "@citable/core";
import { child, type XmlElement } from "@citable/ooxml";
import type { Item, ListPosition, Paragraph, Role } from "../items.js";
import { isKnownFormat } from "../numbering/number-formats.js";
import { overlaidParagraph, type ParagraphFormat, paragraphFormat } from "../styles/formats.js";
import { readInline } from "./inline.js";
import { Line } from "./line.js";
import type { FlowReader, Story } from "./story.js";

/** The outline level that means body text. */
const BODY_TEXT = 9;

/** A `w:p`: its warnings, itself unless it shows nothing, then whatever is anchored in it. */
export function readParagraph(element: XmlElement, story: Story, readFlow: FlowReader): Item[] {
  const properties = child(element, "w:pPr");
  const style = story.document.styles.ofParagraph(properties);
  const direct = paragraphFormat(properties);
  const format = overlaidParagraph(style.paragraph, direct);
  const line = new Line(story, style, readFlow);
  if (format.pageBreakBefore) story.pages.startPage();
  readInline(element.children, line);
  story.unlabelled = undefined;
  if (line.hidden) line.warn("hidden_content", "Text that Word hides was read.");

  const mark = child(properties, "w:rPr");
  const section = child(properties, "w:sectPr");
  if (section) {
    story.document.notes.endSection();
    story.pages.isAfterBreak = true;
  }
  if (format.dropCap || child(mark, "w:del") || child(mark, "w:moveFrom")) {
    story.carried = line.spans;
    return [...line.notices, ...line.attached];
  }

  const text = plainText(line.spans).trim();
  const isBlank = text === "" && !line.spans.some((span) => span.note);
  // Word does not number a paragraph that only ends a section.
  const { position, indent } = isBlank && section ? {} : number(format, direct, line);
  const showsNumber = position?.marker !== undefined && !story.document.styles.ofRun(mark, style).hidden;
  const role = roleOf(line);
  if (isBlank && !showsNumber && role !== "code") return [...line.notices, ...line.attached];

  const { outline = BODY_TEXT } = format;
  const paragraph: Paragraph = {
    kind: "paragraph",
    spans: line.spans,
    text,
    outlineLevel: outline >= 0 && outline < BODY_TEXT && role !== "contents" ? outline + 1 : undefined,
    role,
    position,
    indent: indent ?? format.indent ?? 0,
    alignment: format.alignment,
    bold: line.allBold && line.size !== undefined,
    emphasised: line.allEmphasised && line.size !== undefined,
    size: line.size ?? 0,
    keepWithNext: format.keepWithNext ?? false,
    followsBreak: line.followsBreak,
    hidden: line.hidden,
    floating: story.floating,
    pages: { first: line.firstPage ?? story.pages.page, last: line.lastPage ?? story.pages.page },
  };
  if (line.notices.length + line.attached.length === 0) return [paragraph];
  return [...line.notices, paragraph, ...line.attached];
}

/** Text pasted from the web often keeps a preformatted style under an ordinary font. */
function roleOf(line: Line): Role | undefined {
  if (line.inContents) return "contents";
  return line.style.role === "code" && !line.allMonospaced ? undefined : line.style.role;
}

function number(
  format: ParagraphFormat,
  direct: ParagraphFormat,
  line: Line,
): { position?: ListPosition; indent?: number } {
  const { story, style } = line;
  const list = story.document.lists.get(format.numId ?? "");
  if (!list) return {};
  // A style takes the level that names it (ECMA-376 part 1, 17.9.23).
  const linked = style.lineage
    .map((id) => list.levels.findIndex((level) => level?.style === id))
    .find((index) => index >= 0);
  const index = direct.listLevel ?? style.paragraph.listLevel ?? linked ?? 0;
  const level = list.levels[index];
  if (level?.tick) line.openWith(level.tick);
  if (level && !isKnownFormat(level.format)) {
    line.warn("unsupported_content", `A number in the format ${level.format} is given in digits.`);
  }
  const fromStyle = direct.numId === undefined ? style.paragraph.indent : undefined;
  return { position: story.counters.next(list, index), indent: direct.indent ?? fromStyle ?? level?.indent };
}
