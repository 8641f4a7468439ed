/** Reads a Deflate stream's bits, lowest first (RFC 1951, 3.1.1), from bytes that arrive piece by piece. */
export class BitReader {
  #bytes: Uint8Array = new Uint8Array();
  /** In bits. */
  #at = 0;

  get bytesLeft(): number {
    return this.#bytes.length - (this.#at >>> 3);
  }

  append(piece: Uint8Array): void {
    this.#bytes = Buffer.concat([this.#bytes.subarray(this.#at >>> 3), piece]);
    this.#at &= 7;
  }

  /** The next 16 bits, with zeros past the end. */
  peek(): number {
    const bytes = this.#bytes;
    const at = this.#at >>> 3;
    const three = (bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16);
    return (three >>> (this.#at & 7)) & 0xffff;
  }

  skip(count: number): void {
    this.#at += count;
    if (this.#at > this.#bytes.length * 8) throw new Error("unexpected end of file");
  }

  /** A number of up to 16 bits. */
  take(count: number): number {
    const value = this.peek() & ((1 << count) - 1);
    this.skip(count);
    return value;
  }

  skipToByte(): void {
    this.skip(-this.#at & 7);
  }
}
