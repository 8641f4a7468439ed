import { ReaderError } from "../errors.js";
import type { ResolvedOptions } from "../options/options.js";

/** Well above what documents need, and a tenth of what Deflate allows a bomb. A small file may inflate further. */
const INFLATION = 100;
const LEAST_INFLATED_BYTES = 256 * 2 ** 20;

/** The limits that a file shares with all the files inside it. */
export class UnpackLimits {
  readonly #maxBytes: number;
  #bytes = 0;
  #entries = 0;

  constructor(
    private readonly options: ResolvedOptions,
    fileSize: number,
  ) {
    this.#maxBytes = options.maxInflatedBytes ?? Math.max(LEAST_INFLATED_BYTES, INFLATION * fileSize);
  }

  /** Once true, nothing more of the outermost file can be unpacked. */
  get isSpent(): boolean {
    return this.#bytes > this.#maxBytes || this.#entries > this.options.maxArchiveEntries;
  }

  count(bytes: number, entries: number): void {
    this.#bytes += bytes;
    this.#entries += entries;
    if (this.#bytes > this.#maxBytes)
      throw overLimit("inflates to more bytes", "maxInflatedBytes", this.#maxBytes);
    if (this.isSpent)
      throw overLimit("holds more entries", "maxArchiveEntries", this.options.maxArchiveEntries);
  }

  checkDepth(depth: number): void {
    const { maxArchiveDepth } = this.options;
    if (depth > maxArchiveDepth) throw overLimit("nests files deeper", "maxArchiveDepth", maxArchiveDepth);
  }
}

function overLimit(what: string, option: keyof ResolvedOptions, limit: number): ReaderError {
  return new ReaderError(
    "limit_exceeded",
    `The file ${what} than ${option} allows (${limit}). Raise it if you trust the file.`,
  );
}
