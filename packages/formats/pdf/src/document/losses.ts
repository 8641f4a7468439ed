import type { Block, Place, Warning } from "@citable/core";
import { grow, height } from "../geometry/rect.js";
import { indexRects } from "../geometry/rect-index.js";
import { undecodableText } from "./page-problems.js";
import type { Survey } from "./survey.js";

/**
 * Warns on each block and table row that lost a character. Where none lies by a loss, the page's first block has the
 * warning, unless the page has one of its own.
 */
export function flagLosses({ number, undecodable, problem }: Survey, blocks: readonly Block[]): void {
  if (undecodable.length === 0) return;
  const warning = undecodableText(number, undecodable.length);
  // A glyph lost from the end of a line lies just outside what is left of it.
  const near = indexRects(undecodable.map((glyph) => grow(glyph, height(glyph) / 2, -height(glyph) / 4)));
  const hasLoss = ({ location }: { location?: Place }) =>
    location?.boxes?.some(
      (box) =>
        near({ left: box.x, top: box.y, right: box.x + box.width, bottom: box.y + box.height }).length > 0,
    );
  const content = blocks.filter((block) => block.type !== "warning").filter((block) => !block.documentOnly);
  const parts = content.flatMap((block): Pick<typeof block, "location" | "warnings">[] =>
    block.type === "table" ? [...(block.header ?? []), ...block.rows] : [block],
  );
  const damaged = parts.filter(hasLoss);
  for (const part of damaged.length > 0 || problem ? damaged : content.slice(0, 1)) part.warnings = [warning];
}

/** Puts doubts about a whole page on each of its blocks, so that every chunk of it has them. */
export function flagDoubts(doubts: readonly Warning[] | undefined, blocks: readonly Block[]): void {
  if (!doubts?.length) return;
  for (const block of blocks) {
    if (block.type !== "warning") block.warnings = [...(block.warnings ?? []), ...doubts];
  }
}
