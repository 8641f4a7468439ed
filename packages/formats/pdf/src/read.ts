import type { Block, ReadContext, Source } from "@citable/core";
import { annotationBlocks, annotationLosses, extraLosses } from "./annotations.js";
import { acrossPages } from "./document/across-pages.js";
import { layOut } from "./document/lay-out.js";
import { needsOcr, withOcrAdvice } from "./document/page-problems.js";
import { selectPages } from "./document/page-range.js";
import { locator } from "./document/places.js";
import { type Survey, surveyPage } from "./document/survey.js";
import type { Annotation, EngineDocument } from "./engine/engine.js";
import { openDocument, type PdfEngine } from "./engine/open.js";
import { type Rereader, rereader } from "./scans/reread.js";
import type { Recognizer } from "./scans/scan.js";

/** Annotations lie over a page, and take no part in its layout. */
interface AnnotatedSurvey extends Survey {
  annotations: readonly Annotation[];
}

/** Yields a PDF's blocks page by page. Pages with no text to read go to the `recognizer`, if there is one. */
export async function* readPdf(
  source: Source,
  context: ReadContext,
  engine: PdfEngine = "pdfium",
  recognizer?: Recognizer,
): AsyncGenerator<Block> {
  const document = await openDocument(source, context, engine);
  const scans = recognizer && rereader(document, source, context, recognizer);
  try {
    const { pageCount } = document;
    context.setMetadata({ ...(await document.metadata()), pageCount });
    const pages = selectPages(context.options.pdfPages, pageCount);
    for (const { code, message } of extraLosses(await document.extras())) context.warn(code, message);
    const outline = await document.outline();
    const laidOut = layOut(surveys(document, pages, context, scans), outline);
    const isUnpaged = context.options.pdfChunkByPages === false;
    for await (const { page, blocks } of isUnpaged ? acrossPages(laidOut) : laidOut) {
      for (const { code, message } of annotationLosses(page.annotations, page.number))
        context.warn(code, message);
      yield* blocks;
    }
  } finally {
    await scans?.close();
    await document.close();
  }
}

async function* surveys(
  document: EngineDocument,
  pages: readonly number[],
  context: ReadContext,
  scans: Rereader | undefined,
): AsyncGenerator<AnnotatedSurvey> {
  let numberings: Survey["numberings"] = [];
  for (const number of pages) {
    context.throwIfAborted();
    const label = await document.pageLabel(number);
    const geometry = await document.page(number);
    let survey = surveyPage(number, label, geometry, numberings);
    numberings = survey.numberings;
    if (geometry && needsOcr(survey.problem)) {
      if (scans) survey = await scans.reread(survey, geometry);
      else survey.problem = withOcrAdvice(survey.problem);
    }
    const { annotations = [], width = 0, height = 0 } = geometry ?? {};
    const locate = locator(number, label, 0, { left: 0, top: 0, right: width, bottom: height });
    const notes = annotationBlocks(annotations, locate);
    if (notes.length > 0 && survey.problem?.code === "empty_page") survey.problem = undefined;
    yield { ...survey, annotations, appended: [...(survey.appended ?? []), ...notes] };
  }
}
