import { untilAborted } from "@citable/core/internal";
import type { Layout } from "../layout.js";
import type { OcrImage, OcrProvider } from "../provider.js";
import type { Turn } from "../raster/pose.js";
import { checkResult } from "./check-result.js";
import { type Review, review } from "./review.js";
import type { Sheet, View } from "./sheet.js";

/** One reading of a page. */
export interface Attempt extends Review {
  view: View;
  hasBoxes: boolean;
}

/** What an attempt needs beside the page and the provider. */
export interface Trial {
  minConfidence: number;
  signal: AbortSignal;
  layout: Layout;
}

/** Reads the page the likely way up. If that is poor, finds the best way on a sample, and reads it that way. */
export async function bestAttempt(sheet: Sheet, provider: OcrProvider, trial: Trial): Promise<Attempt> {
  const first = await attempt(sheet.view(sheet.turn), provider, trial);
  // Providers that give text alone are models that read any way up, and charge for each try.
  if (first.isGood || !first.hasBoxes) return first;
  let best = { turn: sheet.turn, score: 0 };
  for (const quarters of [0, 2, 1, 3]) {
    const turn = ((sheet.turn + quarters) % 4) as Turn;
    const { score, isGood } = await attempt(sheet.sample(turn), provider, trial);
    if (score > best.score) best = { turn, score };
    if (isGood && quarters > 0 && best.turn === turn) break;
  }
  if (best.turn === sheet.turn) return first;
  const second = await attempt(sheet.view(best.turn), provider, trial);
  return second.isGood || second.score > first.score ? second : first;
}

async function attempt(view: View, provider: OcrProvider, trial: Trial): Promise<Attempt> {
  const { signal, layout, minConfidence } = trial;
  signal.throwIfAborted();
  const { pixels, width, height } = view;
  const png = async () => layout.pngOf({ pixels, width, height, channels: 1 });
  const image: OcrImage = { pixels, width, height, dpi: Math.round(view.dpi), png };
  const result = checkResult(
    await untilAborted(Promise.resolve(provider.recognize(image, { signal })), signal),
  );
  return { ...review(result, minConfidence), view, hasBoxes: result.type === "words" };
}
