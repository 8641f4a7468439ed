import type { Box, Warning } from "@citable/core";

/** What the page holds of a chunk. */
export interface ShownChunk {
  /** From 1, across an archive's entries. */
  number: number;
  isWarning: boolean;
  citation: string;
  markdown: string;
  tokens: number;
  id: string;
  chunkHash?: string;
  contentHash?: string;
  warnings: readonly Warning[];
  page?: number;
  boxes?: readonly Box[];
}

/** A page of a PDF, with its size in points. */
export interface ShownPage {
  page: number;
  width: number;
  height: number;
  /** A data: URL. Absent when the page is too damaged to draw. */
  picture?: string;
}

/** The size that chunks are cut to. */
export interface Limit {
  size: number;
  unit: "characters" | "tokens";
}

/** All that the page's script is given. */
export interface Shown {
  chunks: readonly ShownChunk[];
  pages: readonly ShownPage[];
  limit?: Limit;
}
