import { Chain, type Sectors } from "./sectors.js";

const ENTRY_BYTES = 128;
/** The id of a sibling or a child that does not exist. */
const NO_ENTRY = 0xffffffff;

/** A stream, or a storage, which holds entries as a folder does ([MS-CFB] 2.6.1). */
export interface Entry {
  /** In lower case, since names are compared without it. */
  name: string;
  /** The first sector of its stream. The root's stream is the mini stream. */
  start: number;
  size: number;
  siblings: readonly [left: number, right: number];
  child: number;
}

/** A compound file's tree of entries ([MS-CFB] 2.6), read as it is walked. */
export class Directory {
  readonly firstSector: number;
  readonly #chain: Chain;

  /** No entry is looked for beyond the first `mostSectors` of the directory. */
  constructor(
    private readonly sectors: Sectors,
    header: Buffer,
    private readonly mostSectors = Infinity,
  ) {
    this.firstSector = header.readUInt32LE(48);
    // The directory of a truncated file ends at its first missing sector.
    this.#chain = new Chain(this.firstSector, async (sector) =>
      sectors.has(sector) ? sectors.after(sector) : undefined,
    );
  }

  root(): Promise<Entry | undefined> {
    return this.#entry(0);
  }

  /** The first `most` entries of a storage. Any that lie outside the directory are left out. */
  async childrenOf(storage: Entry, most = Infinity): Promise<Entry[]> {
    const children: Entry[] = [];
    const ids = new Set([storage.child]);
    for (const id of ids) {
      if (children.length >= most) break;
      const entry = await this.#entry(id);
      if (!entry) continue;
      children.push(entry);
      for (const sibling of entry.siblings) ids.add(sibling);
    }
    return children;
  }

  async #entry(id: number): Promise<Entry | undefined> {
    const offset = id * ENTRY_BYTES;
    if (id === NO_ENTRY || offset >= this.mostSectors * this.sectors.size) return undefined;
    const bytes = await this.sectors.read(this.#chain, offset, ENTRY_BYTES);
    return (
      bytes && {
        name: bytes.toString("utf16le", 0, 64).replace(/\0.*/s, "").toLowerCase(),
        start: bytes.readUInt32LE(116),
        size: bytes.readUInt32LE(120),
        siblings: [bytes.readUInt32LE(68), bytes.readUInt32LE(72)],
        child: bytes.readUInt32LE(76),
      }
    );
  }
}
