import { type ContentBlock, type ReadContext, readText, type Source } from "@citable/core";
import { BoilerplateFilter } from "./boilerplate.js";
import type { Found } from "./content/flow.js";
import { Page } from "./content/page.js";
import { StyledHeadings } from "./headings/styled-headings.js";
import { PageTitle } from "./page-title.js";
import { declarationsOf } from "./parse/declarations.js";
import { OpenElements } from "./parse/open-elements.js";
import { tokenize } from "./parse/tokens.js";

/** Nearly every page hides a menu or two. More than this share of the text shown is likely to be content. */
const NOTABLE_HIDDEN_SHARE = 0.5;
/** In blocks. A tab whose panel starts later is written twice: among the tabs, and over the panel. */
const LONGEST_TAB_WAIT = 300;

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

  function* blocksOf(all: Iterable<Found>): Iterable<ContentBlock> {
    for (const found of all) {
      if (context.options.includeHtmlBoilerplate) yield* title.add(found.block);
      else for (const block of filter.add(found)) yield* title.add(block);
    }
  }

  function* finished(count: number): Iterable<ContentBlock> {
    const { metadata } = page.head;
    context.setMetadata(metadata);
    title.set(metadata.title);
    for (const found of page.body.found.splice(0, count))
      if (found.tab !== "moved") yield* blocksOf(headings?.add(found) ?? [found]);
  }

  for await (const text of readText(source, context, { declaredEncoding: charset })) {
    tokens.write(text);
    yield* finished(countSettled(page.body.found));
  }
  tokens.end();
  elements.finish();
  page.body.end();
  yield* finished(Infinity);
  yield* blocksOf(headings?.end() ?? []);
  for (const block of filter.end()) yield* title.add(block);
  yield* title.end();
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
