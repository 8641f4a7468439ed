import { createHash, hash } from "node:crypto";

/** The UUID namespace of chunk ids. Stored ids depend on it. */
const ID_NAMESPACE = Buffer.from("6f1c0a52c17a4b1e9d53c17ab1e00001", "hex");

const sha256 = (text: string) => hash("sha256", text, "hex");

export function sourceIdOf(namespace: string, path: string): string {
  return sha256(`${namespace}\0${path}`);
}

/** Gives the chunks of one source their identity. Equal content is told apart by which repeat it is. */
export class Identities {
  readonly #repeats = new Map<string, number>();

  constructor(readonly sourceId: string) {}

  next(markdown: string): { id: string; contentHash: string; chunkHash: string } {
    const contentHash = sha256(markdown);
    const repeat = this.#repeats.get(contentHash) ?? 0;
    this.#repeats.set(contentHash, repeat + 1);
    const chunkHash = sha256(`${this.sourceId}\0${contentHash}\0${repeat}`);
    return { id: uuidOf(chunkHash), contentHash, chunkHash };
  }
}

/** A version 5 UUID (RFC 9562, 5.5), the name-based kind that every database accepts. */
function uuidOf(name: string): string {
  const bytes = createHash("sha1").update(ID_NAMESPACE).update(name).digest();
  bytes.writeUInt8((bytes.readUInt8(6) & 0x0f) | 0x50, 6);
  bytes.writeUInt8((bytes.readUInt8(8) & 0x3f) | 0x80, 8);
  const hex = bytes.toString("hex", 0, 16);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-${hex.slice(12, 16)}-${hex.slice(16, 20)}-${hex.slice(20)}`;
}
