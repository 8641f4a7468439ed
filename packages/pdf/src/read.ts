import type { Block, ReadContext, Source } from "@citable/core";
import { annotationBlocks, annotationLosses, extraLosses } from "./annotations.js";
import { withNeighbours } from "./document/neighbours.js";
import { type Carry, pageBlocks } from "./document/page-blocks.js";
import { selectPages } from "./document/page-range.js";
import { locator } from "./document/places.js";
import { type Survey, surveyPage } from "./document/survey.js";
import type { Annotation, EngineDocument } from "./engine/engine.js";
import { openDocument, type PdfEngine } from "./engine/open.js";
import { groupBy } from "./geometry/grouping.js";

/** Annotations lie over a page, and take no part in its layout. */
interface AnnotatedSurvey extends Survey {
  annotations: readonly Annotation[];
  annotationBlocks: Block[];
}

/** Pages held on each side of the current one: enough to see a header twice on alternate pages. */
const NEIGHBOUR_REACH = 4;

/** Yields a PDF's blocks page by page. */
export async function* readPdf(
  source: Source,
  context: ReadContext,
  engine: PdfEngine = "pdfium",
): AsyncGenerator<Block> {
  const document = await openDocument(source, context, engine);
  try {
    const { pageCount } = document;
    context.setMetadata({ ...(await document.metadata()), pageCount });
    const pages = selectPages(context.options.pdfPages, pageCount);
    for (const { code, message } of extraLosses(await document.extras())) context.warn(code, message);
    const outline = groupBy(await document.outline(), (entry) => entry.page);
    let carry: Carry = { headings: [] };
    let previous = 0;
    for await (const [page, around] of withNeighbours(surveys(document, pages, context), NEIGHBOUR_REACH)) {
      // What was open before a skipped page may have ended on it.
      if (page.number !== previous + 1) carry = { headings: [] };
      const result = pageBlocks(page, around, outline.get(page.number) ?? [], carry);
      [carry, previous] = [result.carry, page.number];
      for (const { code, message } of annotationLosses(page.annotations, page.number))
        context.warn(code, message);
      yield* result.blocks;
      yield* page.annotationBlocks;
    }
  } finally {
    await document.close();
  }
}

async function* surveys(
  document: EngineDocument,
  pages: readonly number[],
  context: ReadContext,
): AsyncGenerator<AnnotatedSurvey> {
  for (const number of pages) {
    context.throwIfAborted();
    const label = await document.pageLabel(number);
    const geometry = await document.page(number);
    const { annotations = [], width = 0, height = 0 } = geometry ?? {};
    const locate = locator(number, label, 0, { left: 0, top: 0, right: width, bottom: height });
    const survey = {
      ...surveyPage(number, label, geometry),
      annotations,
      annotationBlocks: annotationBlocks(annotations, locate),
    };
    if (survey.annotationBlocks.length > 0 && survey.problem?.code === "empty_page")
      survey.problem = undefined;
    yield survey;
  }
}
