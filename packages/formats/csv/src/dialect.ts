/** How a file marks its fields. */
export interface Dialect {
  /** Empty for a file of one column. */
  delimiter: string;
  /** Empty when nothing encloses fields. */
  quote: string;
  /** The quote itself where quotes are doubled. */
  escape: string;
  /** Columns are lined up with spaces, so that a run of them is one delimiter. */
  aligned: boolean;
}

/** One record, with the lines that it covers. A blank line is a record of one empty cell. */
export interface CsvRecord {
  cells: string[];
  startLine: number;
  endLine: number;
  /** `stray`: a quote inside a quoted field was not escaped. `unclosed`: an opening quote was read as text. */
  fault?: "stray" | "unclosed";
}
