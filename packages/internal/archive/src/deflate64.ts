// Deflate64 is Deflate (RFC 1951) with three changes: the window is 64 KiB, distance codes 30 and 31 reach into it,
// and length code 285 takes 16 extra bits. zlib does not read it.
import { BitReader } from "./bit-reader.js";
import { HuffmanCode } from "./huffman-code.js";

const WINDOW_BYTES = 64 * 1024;
const LONGEST_MATCH = 3 + 0xffff;
/** Output is handed on once there is this much. */
const BATCH_BYTES = 128 * 1024;
/** More than the longest step, a block's header, can take. With this much in hand, no step has to stop halfway. */
const STEP_BYTES = 1024;
const END_OF_BLOCK = 256;
const CODE_LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

interface Codes {
  literals: HuffmanCode;
  distances: HuffmanCode;
}

/** Inflates a Deflate64 stream in constant memory. Throws where it is damaged. */
export async function* inflateDeflate64(pieces: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const input = new BitReader();
  const inflater = new Inflater(input);
  for await (const piece of pieces) {
    input.append(piece);
    while (!inflater.isDone && input.bytesLeft >= STEP_BYTES) yield inflater.nextBatch(STEP_BYTES);
    if (inflater.isDone) return;
  }
  while (!inflater.isDone) yield inflater.nextBatch(0);
}

class Inflater {
  /** The window, then the batch that is being written. */
  readonly #output = new Uint8Array(WINDOW_BYTES + BATCH_BYTES + LONGEST_MATCH);
  #length = 0;
  /** Those of the open block, if it is a compressed one. */
  #codes: Codes | undefined;
  #storedLeft = 0;
  #isLastBlock = false;

  constructor(private readonly input: BitReader) {}

  get isDone(): boolean {
    return this.#isLastBlock && !this.#codes && this.#storedLeft === 0;
  }

  /** Inflates until a batch is full, or fewer than `reserve` bytes of input are left. */
  nextBatch(reserve: number): Uint8Array {
    const start = Math.min(this.#length, WINDOW_BYTES);
    this.#output.copyWithin(0, this.#length - start, this.#length);
    this.#length = start;
    while (this.#length < start + BATCH_BYTES && this.input.bytesLeft >= reserve) {
      if (this.#codes) {
        this.#readSymbol(this.#codes);
      } else if (this.#storedLeft > 0) {
        this.#output[this.#length++] = this.input.take(8);
        this.#storedLeft--;
      } else if (this.#isLastBlock) {
        break;
      } else {
        this.#openBlock();
      }
    }
    return this.#output.slice(start, this.#length);
  }

  #openBlock(): void {
    const { input } = this;
    this.#isLastBlock = input.take(1) === 1;
    const type = input.take(2);
    if (type === 3) throw new Error("invalid block type");
    if (type > 0) {
      this.#codes = type === 1 ? fixedCodes() : dynamicCodes(input);
      return;
    }
    input.skipToByte();
    this.#storedLeft = input.take(16);
    if ((input.take(16) ^ this.#storedLeft) !== 0xffff) throw new Error("invalid stored block lengths");
  }

  #readSymbol({ literals, distances }: Codes): void {
    const { input } = this;
    const output = this.#output;
    const symbol = literals.read(input);
    if (symbol < END_OF_BLOCK) {
      output[this.#length++] = symbol;
    } else if (symbol === END_OF_BLOCK) {
      this.#codes = undefined;
    } else {
      const end = this.#length + matchLength(symbol, input);
      const distance = matchDistance(distances.read(input), input);
      if (distance > this.#length) throw new Error("invalid distance too far back");
      // Byte by byte, since a match may repeat what it has just written.
      for (let at = this.#length; at < end; at++) output[at] = output[at - distance] ?? 0;
      this.#length = end;
    }
  }
}

/** RFC 1951, 3.2.5: after the first eight codes, each four take one more extra bit. */
function matchLength(symbol: number, input: BitReader): number {
  if (symbol > 285) throw new Error("invalid length code");
  if (symbol === 285) return 3 + input.take(16);
  const code = symbol - 257;
  if (code < 8) return 3 + code;
  const extra = (code >>> 2) - 1;
  return 3 + ((4 + (code & 3)) << extra) + input.take(extra);
}

/** After the first four codes, each two take one more extra bit. */
function matchDistance(code: number, input: BitReader): number {
  if (code < 4) return 1 + code;
  const extra = (code >>> 1) - 1;
  return 1 + ((2 + (code & 1)) << extra) + input.take(extra);
}

let fixed: Codes | undefined;

/** RFC 1951, 3.2.6. */
function fixedCodes(): Codes {
  fixed ??= {
    literals: new HuffmanCode(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)),
    distances: new HuffmanCode(new Uint8Array(32).fill(5)),
  };
  return fixed;
}

/** RFC 1951, 3.2.7. */
function dynamicCodes(input: BitReader): Codes {
  const literalCount = 257 + input.take(5);
  const lengths = new Uint8Array(literalCount + 1 + input.take(5));
  const ownLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
  for (const symbol of CODE_LENGTH_ORDER.slice(0, 4 + input.take(4))) ownLengths[symbol] = input.take(3);
  const lengthCode = new HuffmanCode(ownLengths);
  for (let at = 0; at < lengths.length; ) {
    const symbol = lengthCode.read(input);
    const length = symbol < 16 ? symbol : symbol === 16 ? lengths[at - 1] : 0;
    const end = at + timesRepeated(symbol, input);
    if (length === undefined || end > lengths.length) throw new Error("invalid bit length repeat");
    lengths.fill(length, at, end);
    at = end;
  }
  return {
    literals: new HuffmanCode(lengths.subarray(0, literalCount)),
    distances: new HuffmanCode(lengths.subarray(literalCount)),
  };
}

function timesRepeated(symbol: number, input: BitReader): number {
  if (symbol < 16) return 1;
  return symbol === 18 ? 11 + input.take(7) : 3 + input.take(symbol === 16 ? 2 : 3);
}
