import { type ArchiveEntry, listArchive } from "@citable/archive";
import { type ReadContext, ReaderError, type Source } from "@citable/core";
import type { XmlElement } from "../xml/element.js";
import { parseEvents } from "../xml/events.js";
import type { XmlListener } from "../xml/listener.js";
import { parseTrees, type Selector } from "../xml/trees.js";
import { toUtf8 } from "../xml/utf8.js";
import { parseRelationships, type Relationships, relationshipsPart } from "./relationships.js";

/** An Office file as its parts. A part that is missing or malformed throws `ReaderError` with code `corrupt`. */
export class OfficePackage {
  readonly #entries: ReadonlyMap<string, ArchiveEntry>;

  private constructor(
    entries: readonly ArchiveEntry[],
    readonly context: ReadContext,
  ) {
    this.#entries = new Map(entries.map((entry) => [partKey(entry.name), entry]));
  }

  static async open(source: Source, context: ReadContext): Promise<OfficePackage> {
    return new OfficePackage(await listArchive(source, context), context);
  }

  /** The document, workbook or presentation part. `usualName` serves when the package does not name one. */
  async mainPart(usualName: string): Promise<string> {
    const named = (await this.relationships("")).ofType("officeDocument")[0]?.target;
    const part = [named, usualName].find((name) => name !== undefined && this.has(name));
    if (part !== undefined) return part;
    throw new ReaderError(
      "corrupt",
      `The file is damaged: its main part, ${named ?? usualName}, is missing.`,
    );
  }

  has(part: string): boolean {
    return this.#entries.has(partKey(part));
  }

  /** Empty when the part has none, and with a warning when their list is damaged. */
  async relationships(part: string): Promise<Relationships> {
    const name = relationshipsPart(part);
    const root = this.has(name)
      ? await this.orWarn("links to other parts", () => this.tree(name))
      : undefined;
    return parseRelationships(part, root);
  }

  /** The whole part, for parts that do not grow with the document. */
  async tree(part: string): Promise<XmlElement> {
    let root: XmlElement | undefined;
    for await (const batch of this.trees(part, () => true)) root ??= batch[0];
    if (!root) throw new ReaderError("corrupt", `The part ${part} is empty.`);
    return root;
  }

  /** The selected elements of a part, in batches. `filter` can drop bytes that are not worth parsing. */
  trees(
    part: string,
    select: Selector,
    filter = (pieces: AsyncIterable<Uint8Array>) => pieces,
  ): AsyncIterable<XmlElement[]> {
    return parseTrees(part, filter(this.#entry(part).stream()), select);
  }

  /** Feeds a part to a listener, pausing after each piece. The fastest way through a large part. */
  events(part: string, listener: XmlListener): AsyncIterable<void> {
    return parseEvents(part, this.#entry(part).stream(), listener);
  }

  /** Whether an XML part holds this ASCII text anywhere. It costs far less than parsing. */
  async mentions(part: string, text: string): Promise<boolean> {
    const convert = toUtf8();
    let tail: Uint8Array = new Uint8Array();
    for await (const piece of this.#entry(part).stream()) {
      this.context.throwIfAborted();
      const bytes = Buffer.concat([tail, convert(piece)]);
      if (bytes.includes(text)) return true;
      tail = bytes.subarray(-text.length);
    }
    return false;
  }

  bytes(part: string): Promise<Uint8Array> {
    return this.#entry(part).bytes();
  }

  /** The whole part, or undefined as soon as it proves longer than `most` bytes. */
  async bytesUpTo(part: string, most: number): Promise<Buffer | undefined> {
    const pieces: Uint8Array[] = [];
    let length = 0;
    for await (const piece of this.#entry(part).stream()) {
      length += piece.length;
      if (length > most) return undefined;
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  }

  /** Reads something that the document can do without: damage costs only `what`, and a warning. */
  async orWarn<T>(what: string, read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      if (!isDamage(error)) throw error;
      this.context.warn("damaged_part", `Could not read ${what}. ${error.message}`);
      return undefined;
    }
  }

  #entry(part: string): ArchiveEntry {
    const entry = this.#entries.get(partKey(part));
    if (!entry) throw new ReaderError("corrupt", `The part ${part} is missing.`);
    return entry;
  }
}

/** Whether an error means that one part is damaged, as opposed to a limit or a cancellation, which end the read. */
export function isDamage(error: unknown): error is ReaderError {
  return error instanceof ReaderError && error.code === "corrupt";
}

/** Part names match without regard to case or percent-encoding (ECMA-376 part 2, 6.2.2). */
function partKey(name: string): string {
  const relative = name.startsWith("/") ? name.slice(1) : name;
  if (!relative.includes("%")) return relative.toLowerCase();
  try {
    return decodeURIComponent(relative).toLowerCase();
  } catch {
    return relative.toLowerCase();
  }
}
