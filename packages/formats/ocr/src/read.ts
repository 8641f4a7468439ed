import type { Block, ReadContext, Source } from "@citable/core";
import { internalLayout } from "@citable/pdf";
import type { OcrOptions, Settings } from "./options.js";
import { type Job, recognizePage } from "./page/recognize.js";
import { MAX_PIXELS } from "./page/sheet.js";
import type { OcrProvider } from "./provider.js";

/** How many reads are using each provider. */
const users = new WeakMap<OcrProvider, number>();

/** Yields a PDF's blocks. Only the pages with no text to read are recognised. */
export function readScannedPdf(
  source: Source,
  context: ReadContext,
  settings: Settings,
  engine: OcrOptions["engine"],
): AsyncIterable<Block> {
  return withJob(settings, context, (job) =>
    job.layout.readPdf(source, context, engine, {
      request: { dpi: settings.dpi, channels: 1, maxPixels: MAX_PIXELS },
      recognize: ({ pixels, width, height, pageWidth }, page, pageCount) =>
        recognizePage({ pixels, width, height, dpi: (width / pageWidth) * 72 }, page, pageCount, job),
    }),
  );
}

/** Yields the blocks of an image's pages. */
export function readImage(source: Source, context: ReadContext, settings: Settings): AsyncIterable<Block> {
  return withJob(settings, context, async function* (job) {
    for await (const { blocks } of job.layout.layOut(imageSurveys(source, job))) yield* blocks;
  });
}

async function* imageSurveys(source: Source, job: Job) {
  const { imagePages } = await import("./images/pages.js");
  for await (const each of imagePages(source, job.context)) {
    const { page, pageCount } = each;
    job.context.setMetadata({ pageCount });
    if ("warning" in each) yield job.layout.surveyScan(page, { type: "nothing", problem: each.warning });
    else yield job.layout.surveyScan(page, await recognizePage(each.image, page, pageCount, job));
  }
}

/** Runs a read, and then closes the providers that no other read is using. */
async function* withJob(
  settings: Settings,
  context: ReadContext,
  read: (job: Job) => AsyncIterable<Block>,
): AsyncGenerator<Block> {
  const count = (provider: OcrProvider, change: number) =>
    users.set(provider, (users.get(provider) ?? 0) + change).get(provider);
  for (const provider of settings.providers) count(provider, 1);
  try {
    yield* read({ settings, context, layout: await internalLayout() });
  } finally {
    const unused = settings.providers.filter((provider) => count(provider, -1) === 0);
    await Promise.all(unused.map((provider) => provider.close?.()));
  }
}
