import { hash } from "node:crypto";

/** The UUID namespace of chunk ids. Stored ids depend on it. */
const ID_NAMESPACE = Buffer.from("6f1c0a52c17a4b1e9d53c17ab1e00001", "hex");
/** The namespace, then room for the name. */
const ID_INPUT = Buffer.concat([ID_NAMESPACE, Buffer.alloc(64)]);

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
function uuidOf(chunkHash: string): string {
  ID_INPUT.write(chunkHash, ID_NAMESPACE.length, "latin1");
  const hex = hash("sha1", ID_INPUT, "hex");
  const variant = "89ab".charAt(Number.parseInt(hex.charAt(16), 16) & 3);
  return `${hex.slice(0, 8)}-${hex.slice(8, 12)}-5${hex.slice(13, 16)}-${variant}${hex.slice(17, 20)}-${hex.slice(20, 32)}`;
}
