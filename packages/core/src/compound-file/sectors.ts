import { type RandomAccess, readBuffer } from "../input/read-buffer.js";

/** The size of a compound file's header ([MS-CFB] 2.2). */
export const HEADER_BYTES = 512;
/** The sectors of the allocation table that the header itself lists. */
const LISTED_IN_HEADER = 109;
/** Higher numbers are marks, such as the end of a chain. */
const LAST_NUMBER = 0xfffffffa;

/** The numbers of a stream's sectors, followed only as far as they are asked for. A loop ends the chain. */
export class Chain {
  readonly #numbers: number[] = [];
  readonly #seen = new Set<number>();
  #hasEnded = false;

  constructor(
    private readonly start: number,
    private readonly after: (number: number) => Promise<number | undefined>,
  ) {}

  /** Undefined past the end. Await each call before making the next. */
  async at(index: number): Promise<number | undefined> {
    while (this.#numbers.length <= index && !this.#hasEnded) {
      const last = this.#numbers.at(-1);
      const next = last === undefined ? this.start : await this.after(last);
      if (next === undefined || next > LAST_NUMBER || this.#seen.has(next)) this.#hasEnded = true;
      else {
        this.#numbers.push(next);
        this.#seen.add(next);
      }
    }
    return this.#numbers[index];
  }
}

/** Reads sectors and follows their chains ([MS-CFB] 2.3, 2.5). Whatever lies outside the file is undefined. */
export class Sectors {
  readonly size: number;
  /** The sectors that list the rest of the allocation table. */
  readonly #lists: Chain;
  /** The sectors of the allocation table that have been read, by their place in it. */
  readonly #table = new Map<number, Buffer | undefined>();

  constructor(
    private readonly source: RandomAccess,
    private readonly header: Buffer,
  ) {
    this.size = header[30] === 12 ? 4096 : 512;
    this.#lists = new Chain(header.readUInt32LE(68), async (list) =>
      numberIn(await this.#sector(list), this.size / 4 - 1),
    );
  }

  positionOf(sector: number): number {
    return (sector + 1) * this.size;
  }

  /** Whether the file holds at least the start of a sector. */
  has(sector: number): boolean {
    return this.positionOf(sector) < this.source.size;
  }

  chainFrom(start: number): Chain {
    return new Chain(start, (sector) => this.after(sector));
  }

  /** Where in the file a byte of a chain lies. */
  async positionIn(chain: Chain, offset: number): Promise<number | undefined> {
    const sector = await chain.at(Math.floor(offset / this.size));
    return sector === undefined ? undefined : this.positionOf(sector) + (offset % this.size);
  }

  /** Bytes of a chain that lie within one sector. */
  async read(chain: Chain, offset: number, length: number): Promise<Buffer | undefined> {
    const position = await this.positionIn(chain, offset);
    if (position === undefined || position + length > this.source.size) return undefined;
    return readBuffer(this.source, position, length);
  }

  /** The next sector of a chain. The table may know it even where this sector is missing. */
  async after(sector: number): Promise<number | undefined> {
    const perSector = this.size / 4;
    const index = Math.floor(sector / perSector);
    if (!this.#table.has(index)) {
      const part = await this.#sector(await this.#tableSector(index));
      // A copy, since a view would keep all that the source read around it.
      this.#table.set(index, part && Buffer.from(part));
    }
    return numberIn(this.#table.get(index), sector % perSector);
  }

  async #tableSector(index: number): Promise<number | undefined> {
    if (index < LISTED_IN_HEADER) return this.header.readUInt32LE(76 + index * 4);
    const perList = this.size / 4 - 1;
    const list = await this.#lists.at(Math.floor((index - LISTED_IN_HEADER) / perList));
    return numberIn(await this.#sector(list), (index - LISTED_IN_HEADER) % perList);
  }

  /** The file's last sector may be cut short. */
  async #sector(sector: number | undefined): Promise<Buffer | undefined> {
    if (sector === undefined || !this.has(sector)) return undefined;
    return readBuffer(this.source, this.positionOf(sector), this.size);
  }
}

function numberIn(sector: Buffer | undefined, index: number): number | undefined {
  return sector && index * 4 + 4 <= sector.length ? sector.readUInt32LE(index * 4) : undefined;
}
