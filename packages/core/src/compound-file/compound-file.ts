import { ReaderError } from "../errors.js";
import { type RandomAccess, readBuffer } from "../input/read-buffer.js";
import { Directory, type Entry } from "./directory.js";
import { Chain, HEADER_BYTES, Sectors } from "./sectors.js";

const MINI_SECTOR_BYTES = 64;
/** Shorter streams lie in the mini stream. */
const MINI_CUTOFF = 4096;

/** A stretch of the file. */
interface Extent {
  position: number;
  length: number;
}

/** The top-level streams of an Office 97-2003 file or an Outlook message ([MS-CFB]). Await one call at a time. */
export class CompoundFile {
  private constructor(
    private readonly source: RandomAccess,
    private readonly sectors: Sectors,
    private readonly mini: { stream: Chain; table: Chain },
    private readonly entries: ReadonlyMap<string, Entry>,
  ) {}

  /** Reads the directory, and no stream. Throws `corrupt` if there is none. */
  static async open(source: RandomAccess): Promise<CompoundFile> {
    const header = await readBuffer(source, 0, HEADER_BYTES);
    if (header.length < HEADER_BYTES) throw damaged();
    const sectors = new Sectors(source, header);
    const directory = new Directory(sectors, header);
    const root = await directory.root();
    if (!root) throw damaged();
    const mini = { stream: sectors.chainFrom(root.start), table: sectors.chainFrom(header.readUInt32LE(60)) };
    const entries = await directory.childrenOf(root);
    return new CompoundFile(source, sectors, mini, new Map(entries.map((entry) => [entry.name, entry])));
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  /** A copy of a stream, empty if there is none. Throws `corrupt` if it is cut short. */
  async read(name: string): Promise<Buffer> {
    const pieces: Uint8Array[] = [];
    for (const { position, length } of await this.#extentsOf(name))
      pieces.push(await this.source.read(position, length));
    return Buffer.concat(pieces);
  }

  /** Puts a stream that `read` gave in its place within `copy`, a copy of the whole file. */
  async writeInto(copy: Buffer, name: string, stream: Buffer): Promise<void> {
    let at = 0;
    for (const { position, length } of await this.#extentsOf(name))
      at += stream.copy(copy, position, at, at + length);
  }

  /** Where a stream lies, with neighbouring sectors joined. */
  async #extentsOf(name: string): Promise<Extent[]> {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) return [];
    const isMini = entry.size < MINI_CUTOFF;
    const chain = isMini ? this.#miniChainFrom(entry.start) : this.sectors.chainFrom(entry.start);
    const step = isMini ? MINI_SECTOR_BYTES : this.sectors.size;
    const extents: Extent[] = [];
    for (let offset = 0; offset < entry.size; offset += step) {
      const number = await chain.at(offset / step);
      if (number === undefined) throw damaged();
      const position = isMini
        ? await this.sectors.positionIn(this.mini.stream, number * step)
        : this.sectors.positionOf(number);
      const length = Math.min(step, entry.size - offset);
      if (position === undefined || position + length > this.source.size) throw damaged();
      const last = extents.at(-1);
      if (last && last.position + last.length === position) last.length += length;
      else extents.push({ position, length });
    }
    return extents;
  }

  /** Mini sectors have an allocation table of their own (2.4). */
  #miniChainFrom(start: number): Chain {
    return new Chain(start, async (number) =>
      (await this.sectors.read(this.mini.table, number * 4, 4))?.readUInt32LE(0),
    );
  }
}

function damaged(): ReaderError {
  return new ReaderError("corrupt", "The file is truncated or damaged: some of its sectors are missing.");
}
