import { readFileSync, writeFileSync } from "node:fs";

/** What one case reads as. The last three fields are digests of the output. */
export interface Pin {
  /** The packages that took part, with spaces between them. */
  readBy: string;
  /** A digest of the document's bytes and the options. */
  input: string;
  /** For the reader of pins.json, such as `parsed, 12 chunks`. */
  outcome: string;
  /** Ids and hashes. When they change, every user embeds the chunks again. */
  hashes: string;
  /** Heading paths. The store embeds them along with the chunk. */
  headings: string;
  /** All that a sync stores: every field of every chunk, and the file's status, warnings and page count. */
  stored: string;
}

export interface Pins {
  /** For each package that reads, its own version and those of its dependencies. */
  versions: Record<string, Record<string, string>>;
  readings: Record<string, Pin>;
}

// This is not a vitest snapshot, since `vitest -u` would record any change.
const FILE = new URL("pins.json", import.meta.url);

export const readPins = (): Pins => JSON.parse(readFileSync(FILE, "utf8"));

export const writePins = (pins: Pins) => writeFileSync(FILE, `${JSON.stringify(pins, null, 2)}\n`);
