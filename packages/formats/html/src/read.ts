import { type ContentBlock, type ReadContext, readText, type Source } from "@citable/core";
import { BoilerplateFilter } from "./boilerplate.js";
import type { Found } from "./content/flow.js";
import { Page } from "./content/page.js";
import { StyledHeadings } from "./headings/styled-headings.js";
import { PageTitle } from "./page-title.js";
import { declarationsOf } from "./parse/declarations.js";
import { OpenElements } from "./parse/open-elements.js";
import { tokenize } from "./parse/tokens.js";
import { LONGEST_TAB_WAIT } from "./widgets/panels.js";

/** Nearly every page hides a menu or two. More than this share of the text shown is likely to be content. */
const NOTABLE_HIDDEN_SHARE = 0.5;

/** The blocks of a page, or of a book's chapter, which is XHTML and has no site around it. */
export async function* readHtml(
  source: Source,
  context: ReadContext,
  isChapter = false,
): AsyncIterable<ContentBlock> {
  const { charset, isXml } = await declarationsOf(source);
  const page = new Page(isChapter);
  const elements = new OpenElements(page, context, isXml || isChapter);
  const tokens = tokenize(elements);
  const filter = new BoilerplateFilter();
  const title = new PageTitle(context);
  // A chapter without headings takes them from the book's contents.
  const headings = isChapter ? undefined : new StyledHeadings();

  function blocksOf(all: Iterable<Found>): ContentBlock[] {
    const blocks: ContentBlock[] = [];
    for (const found of all) {
      if (context.options.includeHtmlBoilerplate) blocks.push(found.block);
      else filter.add(found, blocks);
    }
    return title.add(blocks);
  }

  function finished(count: number): ContentBlock[] {
    const { metadata } = page.head;
    context.setMetadata(metadata);
    title.set(metadata.title);
    const found = page.body.found.splice(0, count).filter(({ tab }) => tab !== "moved");
    return blocksOf(headings?.add(found) ?? found);
  }

  for await (const text of readText(source, context, { declaredEncoding: charset })) {
    tokens.write(text);
    // `yield*` would wrap each block in promises of its own.
    for (const block of finished(countSettled(page.body.found))) yield block;
  }
  tokens.end();
  elements.finish();
  page.body.end();
  const rest = [finished(Infinity), blocksOf(headings?.end() ?? []), title.add(filter.end()), title.end()];
  for (const block of rest.flat()) yield block;
  const location = isChapter ? page.placeOfEnd() : undefined;
  if (location) yield { type: "paragraph", content: "", documentOnly: true, location };
  reportHidden(page.characters, context);
}

/** How many blocks nothing can change any more. A page break may yet show the last to be a page number. */
function countSettled(found: readonly Found[]): number {
  const waiting = found.findIndex(
    ({ tab }, at) => tab === "waiting" && found.length - at <= LONGEST_TAB_WAIT,
  );
  return waiting < 0 ? found.length - 1 : waiting;
}

function reportHidden({ shown, hidden }: Page["characters"], context: ReadContext): void {
  if (hidden === 0) return;
  context.setMetadata({ properties: { hiddenCharacters: hidden } });
  if (hidden > shown * NOTABLE_HIDDEN_SHARE)
    context.warn(
      "hidden_content",
      `The page hides ${hidden} characters of text, which are left out, and shows ${shown}.`,
    );
}
