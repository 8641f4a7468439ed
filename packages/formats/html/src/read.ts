import { type ContentBlock, type ReadContext, readText, type Source } from "@citable/core";
import { BoilerplateFilter } from "./boilerplate.js";
import { Page } from "./content/page.js";
import { declarationsOf } from "./parse/declarations.js";
import { OpenElements } from "./parse/open-elements.js";
import { tokenize } from "./parse/tokens.js";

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

  function* finished(keep: number): Iterable<ContentBlock> {
    context.setMetadata(page.head.metadata);
    for (const found of page.body.found.splice(0, page.body.found.length - keep)) {
      if (context.options.includeHtmlBoilerplate) yield found.block;
      else yield* filter.add(found);
    }
  }

  for await (const text of readText(source, context, { declaredEncoding: charset })) {
    tokens.write(text);
    // A page break may yet show the last block to be a page number.
    yield* finished(1);
  }
  tokens.end();
  elements.finish();
  page.body.flush();
  yield* finished(0);
  yield* filter.end();
  reportHidden(page.characters, context);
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
