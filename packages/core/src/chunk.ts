import type { Location } from "./location.js";
import type { Warning } from "./warnings.js";

/** The rows of one table that lie in a chunk. */
export interface ChunkTable {
  title: string | null;
  /** Distinct and never empty: a missing name is `Column 3`, and a repeated one `Name (2)`. */
  columns: string[];
  /** Values as displayed, one for each column. */
  rows: string[][];
  /** The stored values, in the shape of `rows`. Present when some cell stores another value than it shows. */
  rawRows?: (string | number | boolean)[][];
  /** Rows in the whole table, or null where it streams and the total is not known yet. */
  totalRowCount: number | null;
}

/** A passage of a document, with its place and identity. Plain JSON. */
export interface Chunk {
  /** A UUID made from what makes `chunkHash`. */
  id: string;
  /** The format, such as `word` or `pdf`, or `warning` for a chunk that stands where content could not be read. */
  kind: string;
  text: string;
  markdown: string;
  tables: ChunkTable[];
  location: Location;
  /** The location for people, such as `report.pdf, p. 4, Results > Costs`. */
  citation: string;
  /** SHA-256 over `namespace` and `location.path`. */
  sourceId: string;
  /** SHA-256 of the file's bytes. Absent with `computeHashes: false`, or when the file could not be opened. */
  sourceHash?: string;
  /** SHA-256 of `markdown`. Absent with `computeHashes: false`. */
  contentHash?: string;
  /** The upsert key: unique, and free of position. Absent with `computeHashes: false`. */
  chunkHash?: string;
  tokenEstimate: number;
  warnings: Warning[];
}
