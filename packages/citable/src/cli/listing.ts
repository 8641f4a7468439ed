import { styleText } from "node:util";
import type { Chunk } from "@citable/core";

/** A chunk for a person at a terminal: its citation, size and hash, then its Markdown. */
export function listingOf(chunk: Chunk, more: string[] = []): string {
  const style = (format: "bold" | "dim" | "yellow", text: string) =>
    process.stdout.hasColors?.() ? styleText(format, text) : text;
  const facts = [
    ...more,
    chunk.kind,
    `${chunk.markdown.length} characters`,
    `~${chunk.tokenEstimate} tokens`,
    chunk.chunkHash?.slice(0, 12),
  ];
  const title = style(chunk.kind === "warning" ? "yellow" : "bold", chunk.citation);
  return `${title}\n${style("dim", facts.filter(Boolean).join(" · "))}\n${chunk.markdown.replace(/^(?=.)/gm, "  ")}\n\n`;
}
