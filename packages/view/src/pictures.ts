import { ReaderError, type ReadOptions } from "@citable/core";
import { renderPdfPages } from "@citable/pdf";
import { shownFailure } from "./failure.js";
import type { Reading } from "./gather.js";
import type { ShownPage } from "./shown.js";

/** Sharp on a dense screen for a short file, and still legible for a long one. */
const DPI_BY_PAGES = [
  [30, 144],
  [150, 110],
  [Infinity, 80],
] as const;
/** In square inches, a little over A4 and Letter. A poster gets no more pixels than they do. */
const LARGEST_SHEET = 110;
/** With the chunks, this keeps a page to what a browser opens in a few seconds. */
const MOST_CHARACTERS = 64_000_000;

/** The pictures of a PDF's pages, and sentences on those that are left out. */
export interface Pictures {
  pages: ShownPage[];
  omissions: string[];
}

/** Draws the pages that were read, until room or time runs out. */
export async function picturesOf(
  bytes: Uint8Array,
  reading: Pick<Reading, "pages" | "failure">,
  { pdfPages, password, signal, timeoutMs = Infinity }: ReadOptions,
  onProgress: (done: number, total: number) => void,
  room = MOST_CHARACTERS,
): Promise<Pictures> {
  const cited = [...reading.pages].sort((a, b) => a - b);
  const dpi = DPI_BY_PAGES.find(([most]) => cited.length <= most)?.[1] ?? 0;
  const deadline = performance.now() + timeoutMs;
  const pages: ShownPage[] = [];
  const omissions: string[] = [];
  const drawn = renderPdfPages(bytes, {
    dpi,
    maxPixels: LARGEST_SHEET * dpi * dpi,
    colors: "palette",
    // The page that ended a read might end the drawing too.
    pdfPages: reading.failure ? cited.join(",") : pdfPages,
    password,
  });
  let used = 0;
  try {
    for await (const { png, ...page } of drawn) {
      if (signal?.aborted) throw new ReaderError("aborted", "Drawing was aborted.", { cause: signal.reason });
      if (used >= room || performance.now() > deadline) {
        const cause = used >= room ? "there is no more room" : "the time ran out";
        omissions.push(
          `Pages from ${page.page} on are not pictured: ${cause}. See them with pdfPages ${page.page}-`,
        );
        break;
      }
      const picture = png && `data:image/png;base64,${Buffer.from(png).toString("base64")}`;
      if (!picture) omissions.push(`Page ${page.page} is too damaged to draw.`);
      pages.push({ ...page, picture });
      used += picture?.length ?? 0;
      onProgress(pages.length, Math.max(pages.length, cited.length));
    }
  } catch (error) {
    omissions.push(
      `The ${pages.length > 0 ? "remaining " : ""}pages could not be drawn. ${shownFailure(error).message}`,
    );
  }
  return { pages, omissions };
}
