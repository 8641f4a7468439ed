import { type Block, type ReadContext, ReaderError, type Warning } from "@citable/core";
import { messageOf } from "@citable/core/internal";
import type { Layout, Scan } from "../layout.js";
import type { Settings } from "../options.js";
import { type Attempt, bestAttempt } from "./attempts.js";
import { geometryOf } from "./geometry.js";
import { type Picture, sheetOf } from "./sheet.js";

/** What the pages of one file are recognised with. */
export interface Job {
  settings: Settings;
  context: ReadContext;
  layout: Layout;
}

/** Fewer characters of noise than this are specks or a logo, and no loss. */
const FEWEST_LOST = 12;

/** Reads a page with each provider in turn, until one reads it well. */
export async function recognizePage(
  picture: Picture,
  page: number,
  pageCount: number,
  job: Job,
): Promise<Scan> {
  const { settings, context, layout } = job;
  context.reportPage(page, pageCount);
  const sheet = sheetOf(picture, settings.dpi);
  if (!sheet) return { type: "nothing", problem: { code: "empty_page", message: `Page ${page} is empty.` } };
  const trial = { minConfidence: settings.minConfidence, signal: context.signal, layout };
  const failures: string[] = [];
  let best: Attempt | undefined;
  for (const provider of settings.providers) {
    try {
      const attempt = await bestAttempt(sheet, provider, trial);
      if (attempt.isGood || !best?.kept || (attempt.kept && attempt.score > best.score)) best = attempt;
    } catch (error) {
      context.throwIfAborted();
      // No other page would fare better.
      if (error instanceof ReaderError && ["handler_missing", "invalid_option"].includes(error.code))
        throw error;
      const cause = messageOf(error);
      failures.push(`The OCR provider ${provider.id} failed on page ${page}: ${cause}`);
    }
    if (best?.isGood) break;
  }
  const failure = failures.length > 0 ? { code: "handler_failed", message: failures.join(" ") } : undefined;
  if (!best?.kept) return { type: "nothing", problem: failure ?? nothingLegible(page) };
  const doubts = [...(failure ? [failure] : []), ...doubtsOf(best, page)];
  const { kept, view, confidence } = best;
  if (kept.type === "words") return { ...geometryOf(kept.lines, view, picture, layout), doubts };
  return { type: "blocks", blocks: await blocksOf(kept.text, context), confidence, doubts };
}

function nothingLegible(page: number): Warning {
  return {
    code: "scanned_page",
    message: `OCR found no legible text on page ${page}. It may be a picture, handwriting, or in a language that OCR was not set to read.`,
  };
}

function doubtsOf({ isGood, confidence, dropped }: Attempt, page: number): Warning[] {
  const lost = `${dropped} illegible ${dropped === 1 ? "character was" : "characters were"} left out`;
  if (isGood)
    return dropped < FEWEST_LOST
      ? []
      : [{ code: "low_confidence", message: `On page ${page}, ${lost} by OCR.` }];
  const figure = confidence === undefined ? "" : ` (confidence ${confidence.toFixed(2)})`;
  const message = `OCR read page ${page} poorly${figure}${dropped > 0 ? `, and ${lost}` : ""}. Check the text against the page, and that OCR is set to its language.`;
  return [{ code: "low_confidence", message }];
}

/** Text is read as Markdown where the reader has a handler for that, and else as paragraphs. */
async function blocksOf(text: string, context: ReadContext): Promise<Block[]> {
  const blocks: Block[] = [];
  try {
    for await (const block of context.readEmbedded(new TextEncoder().encode(text), "page.md"))
      blocks.push(block);
    return blocks;
  } catch {
    context.throwIfAborted();
    return text.split(/\n\s*\n/).map((content) => ({ type: "paragraph", content: content.trim() }));
  }
}
