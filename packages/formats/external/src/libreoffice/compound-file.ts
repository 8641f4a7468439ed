import { ReaderError } from "@citable/core";

const ENTRY_BYTES = 128;
const MINI_SECTOR_BYTES = 64;
/** Shorter streams lie in the mini stream. */
const MINI_CUTOFF = 4096;
/** Higher numbers are marks, such as the end of a chain. */
const LAST_NUMBER = 0xfffffffa;

/** The top-level streams of an Office 97-2003 file ([MS-CFB]), which can be changed in place. */
export class CompoundFile {
  readonly #sectorBytes: number;
  readonly #table: Buffer;
  readonly #directory: Buffer;
  /** Directory entries by name, in lower case. */
  readonly #entries = new Map<string, Buffer>();

  /** Throws `corrupt` if its tables cannot be followed. */
  constructor(readonly bytes: Buffer) {
    if (bytes.length < 512) throw damaged();
    this.#sectorBytes = bytes[30] === 12 ? 4096 : 512;
    this.#table = Buffer.concat(this.#tableSectors().map((sector) => this.#sector(sector)));
    this.#directory = Buffer.concat(this.#sectors(bytes.readUInt32LE(48)));
    if (this.#directory.length < ENTRY_BYTES) throw damaged();
    const ids = new Set([this.#directory.readUInt32LE(76)]);
    for (const id of ids) {
      const entry = this.#directory.subarray(id * ENTRY_BYTES, (id + 1) * ENTRY_BYTES);
      if (entry.length < ENTRY_BYTES) continue;
      this.#entries.set(entry.toString("utf16le", 0, 64).replace(/\0.*/s, "").toLowerCase(), entry);
      ids.add(entry.readUInt32LE(68)).add(entry.readUInt32LE(72));
    }
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** A copy of a stream, empty if there is none. Throws `corrupt` if it is cut short. */
  read(name: string): Buffer {
    const entry = this.#entries.get(name.toLowerCase());
    if (!entry) return Buffer.alloc(0);
    const stream = Buffer.concat(this.#piecesOf(entry));
    if (stream.length < entry.readUInt32LE(120)) throw damaged();
    return stream.subarray(0, entry.readUInt32LE(120));
  }

  /** Puts back a stream that `read` gave. */
  write(name: string, stream: Buffer): void {
    const entry = this.#entries.get(name.toLowerCase());
    let at = 0;
    for (const piece of entry ? this.#piecesOf(entry) : []) at += stream.copy(piece, 0, at);
  }

  #piecesOf(entry: Buffer): Buffer[] {
    const start = entry.readUInt32LE(116);
    if (entry.readUInt32LE(120) >= MINI_CUTOFF) return this.#sectors(start);
    const miniStream = this.#sectors(this.#directory.readUInt32LE(116));
    const miniTable = Buffer.concat(this.#sectors(this.bytes.readUInt32LE(60)));
    return chain(miniTable, start).map((number) => {
      const at = number * MINI_SECTOR_BYTES;
      const sector = miniStream[Math.floor(at / this.#sectorBytes)] ?? Buffer.alloc(0);
      return sector.subarray(at % this.#sectorBytes).subarray(0, MINI_SECTOR_BYTES);
    });
  }

  /** The header lists the first 109, and a chain of sectors the rest (2.5). */
  #tableSectors(): number[] {
    const lists = [this.bytes.subarray(76, 512)];
    const sectors = new Set([this.bytes.readUInt32LE(68)]);
    for (const number of sectors) {
      const sector = this.#sector(number);
      if (sector.length < this.#sectorBytes) break;
      lists.push(sector.subarray(0, -4));
      sectors.add(sector.readUInt32LE(sector.length - 4));
    }
    const list = Buffer.concat(lists);
    const needed = Math.ceil(this.bytes.length / this.#sectorBytes / (this.#sectorBytes / 4));
    return Array.from({ length: Math.min(list.length / 4, needed) }, (_, at) => list.readUInt32LE(at * 4));
  }

  #sectors(start: number): Buffer[] {
    return chain(this.#table, start).map((number) => this.#sector(number));
  }

  #sector(number: number): Buffer {
    return this.bytes.subarray((number + 1) * this.#sectorBytes, (number + 2) * this.#sectorBytes);
  }
}

/** Ends at a loop too. */
function chain(table: Buffer, start: number): number[] {
  const numbers = new Set([start]);
  for (const number of numbers)
    if (number * 4 + 4 <= table.length) numbers.add(table.readUInt32LE(number * 4));
  return [...numbers].filter((number) => number <= LAST_NUMBER);
}

function damaged(): ReaderError {
  return new ReaderError("corrupt", "The file is truncated or damaged: some of its sectors are missing.");
}
