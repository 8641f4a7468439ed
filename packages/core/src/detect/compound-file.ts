import type { Source } from "../handler.js";
import { readBuffer } from "./containers.js";
import { CONTENT, type ContentType } from "./content-types.js";

const HEADER_BYTES = 512;
const ENTRY_BYTES = 128;
const WINDOW_BYTES = 66 * 1024;
/** A document has a dozen top-level entries, and a message a few hundred. */
const MOST_ENTRIES = 1024;
const MOST_DIRECTORY_SECTORS = 4096;
/** The sectors of the allocation table that the header itself lists. */
const LISTED_IN_HEADER = 109;

const STREAMS: readonly (readonly [string, ContentType])[] = [
  ["EncryptedPackage", CONTENT.encryptedOffice],
  ["EncryptionInfo", CONTENT.encryptedOffice],
  ["__substg1.0_", CONTENT.msg],
  ["PowerPoint Document", CONTENT.ppt],
  ["WordDocument", CONTENT.doc],
  ["Workbook\0", CONTENT.xls],
  ["Book\0", CONTENT.xls],
];

/** Tells compound files apart by their top-level streams, since an embedded document brings streams of its own. */
export async function sniffCompoundFile(source: Source, head: Buffer): Promise<ContentType> {
  if (head.length < HEADER_BYTES) return CONTENT.compound;
  const sectors = new Sectors(source, head);
  const names = await topLevelNames(sectors, head.readUInt32LE(48));
  const found = STREAMS.find(([stream]) => names.some((name) => name.startsWith(stream.toLowerCase())));
  if (found || names.length > 0) return found?.[1] ?? CONTENT.compound;
  // The directory is damaged, and the names may still be near its start or an end of the file.
  for (const position of [sectors.positionOf(head.readUInt32LE(48)), source.size - WINDOW_BYTES, 0]) {
    const window = await readBuffer(source, position, WINDOW_BYTES);
    const near = STREAMS.find(([name]) => window.includes(Buffer.from(name, "utf16le")));
    if (near) return near[1];
  }
  return CONTENT.compound;
}

/** The names of the root's children, in lower case and with their padding ([MS-CFB] 2.6). */
async function topLevelNames(sectors: Sectors, firstSector: number): Promise<string[]> {
  const chain = [firstSector];
  const entryAt = async (id: number) => {
    const index = Math.floor((id * ENTRY_BYTES) / sectors.size);
    if (index >= MOST_DIRECTORY_SECTORS) return undefined;
    while (chain.length <= index) {
      const next = await sectors.after(chain.at(-1));
      if (next === undefined) return undefined;
      chain.push(next);
    }
    return sectors.read(chain[index], (id * ENTRY_BYTES) % sectors.size, ENTRY_BYTES);
  };
  const root = await entryAt(0);
  const ids = new Set(root ? [root.readUInt32LE(76)] : []);
  const names: string[] = [];
  for (const id of ids) {
    const entry = names.length < MOST_ENTRIES ? await entryAt(id) : undefined;
    if (!entry) continue;
    names.push(entry.toString("utf16le", 0, 64).toLowerCase());
    ids.add(entry.readUInt32LE(68)).add(entry.readUInt32LE(72));
  }
  return names;
}

/** Reads sectors and follows their chains ([MS-CFB] 2.3, 2.5). Whatever lies outside the file is undefined. */
class Sectors {
  readonly size: number;
  /** The chain of sectors that list the rest of the allocation table, as far as it has been followed. */
  readonly #lists: (number | undefined)[];

  constructor(
    private readonly source: Source,
    private readonly head: Buffer,
  ) {
    this.size = head[30] === 12 ? 4096 : 512;
    this.#lists = [head.readUInt32LE(68)];
  }

  positionOf(sector: number): number {
    return (sector + 1) * this.size;
  }

  async read(sector: number | undefined, offset: number, length: number): Promise<Buffer | undefined> {
    if (sector === undefined || this.positionOf(sector) + offset + length > this.source.size)
      return undefined;
    return readBuffer(this.source, this.positionOf(sector) + offset, length);
  }

  async after(sector: number | undefined): Promise<number | undefined> {
    if (sector === undefined || this.positionOf(sector) >= this.source.size) return undefined;
    const perSector = this.size / 4;
    return this.#number(await this.#tableSector(Math.floor(sector / perSector)), sector % perSector);
  }

  async #tableSector(index: number): Promise<number | undefined> {
    if (index < LISTED_IN_HEADER) return this.head.readUInt32LE(76 + index * 4);
    const perList = this.size / 4 - 1;
    const list = Math.floor((index - LISTED_IN_HEADER) / perList);
    while (this.#lists.length <= list) this.#lists.push(await this.#number(this.#lists.at(-1), perList));
    return this.#number(this.#lists[list], (index - LISTED_IN_HEADER) % perList);
  }

  async #number(sector: number | undefined, index: number): Promise<number | undefined> {
    return (await this.read(sector, index * 4, 4))?.readUInt32LE(0);
  }
}
