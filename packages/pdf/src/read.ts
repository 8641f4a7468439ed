import { type Block, type ReadContext, ReaderError, type Source } from "@citable/core";
import { withNeighbours } from "./document/neighbours.js";
import { type Carry, pageBlocks } from "./document/page-blocks.js";
import { selectPages } from "./document/page-range.js";
import { type Survey, surveyPage } from "./document/survey.js";
import type { Engine, EngineDocument } from "./engine/engine.js";
import { pdfium } from "./engine/pdfium/document.js";
import { groupBy } from "./geometry/grouping.js";

/** Pages held on each side of the current one: enough to see a header twice on alternate pages. */
const NEIGHBOUR_REACH = 4;

/** Yields a PDF's blocks page by page. */
export async function* readPdf(
  source: Source,
  context: ReadContext,
  engine: Engine = pdfium,
): AsyncGenerator<Block> {
  const document = await engine.open(source, context.options.password);
  try {
    const { pageCount } = document;
    if (pageCount < 1) throw new ReaderError("corrupt", "The PDF has no pages.");
    context.setMetadata({ ...(await document.metadata()), pageCount });
    const pages = selectPages(context.options.pdfPages, pageCount);
    const outline = groupBy(await document.outline(), (entry) => entry.page);
    let carry: Carry = { headings: [] };
    let previous = 0;
    for await (const [page, around] of withNeighbours(surveys(document, pages, context), NEIGHBOUR_REACH)) {
      // What was open before a skipped page may have ended on it.
      if (page.number !== previous + 1) carry = { headings: [] };
      const result = pageBlocks(page, around, outline.get(page.number) ?? [], carry);
      [carry, previous] = [result.carry, page.number];
      yield* result.blocks;
    }
  } finally {
    await document.close();
  }
}

async function* surveys(
  document: EngineDocument,
  pages: readonly number[],
  context: ReadContext,
): AsyncGenerator<Survey> {
  for (const number of pages) {
    context.throwIfAborted();
    yield surveyPage(number, await document.pageLabel(number), await document.page(number));
  }
}
