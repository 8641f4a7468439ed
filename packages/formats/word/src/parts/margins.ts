import { type MarginBlock, plainText, type Span } from "@citable/core";
import { children, type Relationships, type XmlElement } from "@citable/ooxml";
import { readFlow } from "../content/flow.js";
import { PAGE_NUMBER } from "../content/line.js";
import { openStory, type WordDocument } from "../content/story.js";
import { loadEmbedded } from "../items.js";
import { flatten } from "../structure/flatten.js";
import { flag } from "../values.js";

const MARGINS = [
  { type: "pageHeader", reference: "w:headerReference", what: "a page header" },
  { type: "pageFooter", reference: "w:footerReference", what: "a page footer" },
] as const;

/** A page number with the words that only serve it, as in `Page 2 of 9` or `- 2 -`. */
const PAGE_PHRASE = new RegExp(
  "(?:(?<!\\p{L})(?:page|p[aá]gina|seite|strona|sida|side|страница|стр\\.|pg?\\.|第) ?\\|? ?|[-–—] ?)?" +
    `${PAGE_NUMBER}(?: ?(?:\\p{L}{1,4}|/) ?${PAGE_NUMBER})?(?: ?[-–—页頁])?`,
  "giu",
);

/** The page headers and footers that some section shows (ECMA-376 part 1, 17.10), each distinct text once. */
export async function* readMargins(
  document: WordDocument,
  sections: readonly XmlElement[],
  relationships: Relationships,
  settings: XmlElement | undefined,
): AsyncIterable<MarginBlock> {
  const { file } = document;
  const hasEvenPages = flag(settings, "w:evenAndOddHeaders") ?? false;
  for (const { type, reference, what } of MARGINS) {
    const seen = new Set([""]);
    for (const id of shownIds(sections, reference, hasEvenPages)) {
      const part = relationships.get(id)?.target;
      if (part === undefined) {
        file.context.warn("damaged_part", `Could not read ${what}. The document does not say where it is.`);
        continue;
      }
      const root = await file.orWarn(what, () => file.tree(part));
      const items = readFlow(root?.children ?? [], await openStory("margin", document, part)).flat();
      await loadEmbedded(items);
      const { spans, warnings } = flatten(items);
      for (const { code, message } of warnings) file.context.warn(code, message);
      const content = withoutPageNumbers(spans);
      if (!seen.has(content)) yield { type, content };
      seen.add(content);
    }
  }
}

/** A section takes from the one before whatever it does not name itself. */
function shownIds(sections: readonly XmlElement[], reference: string, hasEvenPages: boolean): Set<string> {
  const current = new Map<string, string | undefined>();
  const shown = new Set<string>();
  for (const section of sections) {
    for (const { attributes } of children(section, reference)) {
      current.set(attributes["w:type"] ?? "default", attributes["r:id"]);
    }
    const first = flag(section, "w:titlePg") && current.get("first");
    for (const id of [first, current.get("default"), hasEvenPages && current.get("even")])
      if (id) shown.add(id);
  }
  return shown;
}

function withoutPageNumbers(spans: readonly Span[]): string {
  return plainText(spans)
    .split("\n")
    .map((line) =>
      line
        .replace(/\s+/g, " ")
        .replace(PAGE_PHRASE, "")
        .replace(/ +/g, " ")
        .replace(/^[ |;]+|[ |;]+$/g, ""),
    )
    .filter((line) => /[\p{L}\p{N}]/u.test(line))
    .join("\n");
}
