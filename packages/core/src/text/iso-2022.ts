// ISO 2022 (ECMA-35) writes several character sets in seven bits, and escape sequences switch between them. One
// decoder serves ISO-2022-JP (RFC 1468, with 1554 and 2237), -KR (RFC 1557) and -CN (RFC 1922). Node's own has only
// the first, and only where it was built with ICU.
import iconv from "iconv-lite";
import type { Decoder } from "./encodings.js";

const LOST = "\ufffd";
const [ESCAPE, SHIFT_OUT, SHIFT_IN] = ["\x1b", "\x0e", "\x0f"];

interface CharacterSet {
  /** Bytes to a character. */
  width: 1 | 2;
  /** Takes printable bytes, each as the character with its code. */
  decode(run: string): string;
}

/** A set that an 8-bit encoding holds with the top bits set, after `prefix`. */
function upperHalfOf(encoding: string, width: 1 | 2, prefix: number[] = []): CharacterSet {
  const known = new Map<string, string>();
  const characterFor = (code: string) => {
    const bytes = Buffer.from(code, "latin1").map((byte) => byte | 0x80);
    const text = iconv.decode(Buffer.from([...prefix, ...bytes]), encoding);
    // One by one, so that a character that the set lacks does not put the rest out of step.
    const character = code.length === width && text.length === 1 ? text : LOST;
    known.set(code, character);
    return character;
  };
  const codes = width === 1 ? /./gs : /..?/gs;
  return { width, decode: (run) => run.replace(codes, (code) => known.get(code) ?? characterFor(code)) };
}

const unknownSet = (width: 1 | 2): CharacterSet => ({
  width,
  decode: (run) => LOST.repeat(Math.ceil(run.length / width)),
});

const ASCII: CharacterSet = { width: 1, decode: (run) => run };
const KANA = upperHalfOf("euc-jp", 1, [0x8e]);
const JIS_X_0208 = upperHalfOf("euc-jp", 2);
const GB_2312 = upperHalfOf("gbk", 2);
const KS_X_1001 = upperHalfOf("euc-kr", 2);
/** It extends JIS X 0208. From row 85 on it has other characters than those that Windows added there. */
const JIS_X_0213: CharacterSet = {
  width: 2,
  decode: (run) => run.replace(/..?/g, (code) => (code < "u" ? JIS_X_0208.decode(code) : LOST)),
};

/** By the last byte of the escape sequence, after `$` for two bytes to a character, and `.` for a set of 96. */
const SETS: Record<string, CharacterSet> = {
  B: ASCII,
  H: ASCII,
  I: KANA,
  J: { width: 1, decode: (run) => run.replaceAll("\\", "¥").replaceAll("~", "‾") },
  "$@": JIS_X_0208,
  $A: GB_2312,
  $B: JIS_X_0208,
  $C: KS_X_1001,
  $D: upperHalfOf("euc-jp", 2, [0x8f]),
  $O: JIS_X_0213,
  $Q: JIS_X_0213,
  ".A": upperHalfOf("iso-8859-1", 1),
  ".F": upperHalfOf("iso-8859-7", 1),
};

/** What follows ESC to put a set in one of the four registers, to announce a revision, or to borrow one character. */
const SEQUENCE = /(\$?)([()*+.]?)([@-~])|&@/y;
/** A sequence and the character that it may borrow, after ESC. */
const LONGEST_SEQUENCE = 3;
const REGISTERS: Record<string, number> = { "": 0, "(": 0, ")": 1, "*": 2, ".": 2, "+": 3 };
const SINGLE_SHIFTS: Record<string, number> = { N: 2, O: 3 };
const PRINTABLE = /[!-~]+/y;

/** Decodes every variant of ISO 2022. A character of a set that it has no table for, such as CNS 11643, is U+FFFD. */
export class Iso2022Decoder implements Decoder {
  readonly #registers: (CharacterSet | undefined)[];
  #isShifted = false;
  #held = "";

  constructor(encoding: string) {
    // Windows shifts to half-width kana without naming them, and a part of a Korean file lacks the file's header.
    const shifted = { "iso-2022-kr": KS_X_1001, "iso-2022-cn": GB_2312 }[encoding] ?? KANA;
    this.#registers = [ASCII, shifted];
  }

  write(bytes: Uint8Array): string {
    return this.#decode(this.#held + Buffer.from(bytes).toString("latin1"), false);
  }

  end(): string {
    return this.#decode(this.#held, true);
  }

  #decode(input: string, isLast: boolean): string {
    let text = "";
    let at = 0;
    while (at < input.length) {
      if (input[at] === ESCAPE && at + LONGEST_SEQUENCE >= input.length && !isLast) break;
      const [decoded, length] = input[at] === ESCAPE ? this.#escape(input, at) : this.#run(input, at, isLast);
      if (length === 0) break;
      text += decoded;
      at += length;
    }
    this.#held = input.slice(at);
    return text;
  }

  /** The text of the printable bytes at `at`, or of one other byte, and how many bytes that took. */
  #run(input: string, at: number, isLast: boolean): [string, number] {
    PRINTABLE.lastIndex = at;
    const run = PRINTABLE.exec(input)?.[0];
    if (run === undefined) return [this.#unprintable(input.charAt(at)), 1];
    const set = this.#registers[Number(this.#isShifted)] ?? ASCII;
    const mayGoOn = !isLast && at + run.length === input.length;
    const length = mayGoOn ? run.length - (run.length % set.width) : run.length;
    return [set.decode(run.slice(0, length)), length];
  }

  #unprintable(byte: string): string {
    if (byte === SHIFT_OUT || byte === SHIFT_IN || byte === "\n") this.#isShifted = byte === SHIFT_OUT;
    if (byte === SHIFT_OUT || byte === SHIFT_IN) return "";
    // Japanese programs also write half-width kana in eight bits.
    return byte < "\x80" ? byte : byte >= "\xa1" && this.#registers[1] === KANA ? KANA.decode(byte) : LOST;
  }

  /** Other sequences, such as a terminal's colour codes, are left in the text. */
  #escape(input: string, at: number): [string, number] {
    SEQUENCE.lastIndex = at + 1;
    const [sequence, wide, register = "", name] = SEQUENCE.exec(input) ?? [];
    if (sequence === undefined) return [ESCAPE, 1];
    const length = 1 + sequence.length;
    if (name === undefined) return ["", length];
    if (wide || register) {
      const set = SETS[(register === "." ? register : wide) + name] ?? unknownSet(wide ? 2 : 1);
      this.#registers[REGISTERS[register] ?? 0] = set;
      if (register === "(" || register === "") this.#isShifted = false;
      return ["", length];
    }
    const lent = this.#registers[SINGLE_SHIFTS[name] ?? -1];
    if (!lent) return [ESCAPE, 1];
    return [lent.decode(input.slice(at + length, at + length + lent.width)), length + lent.width];
  }
}

/** Decodes HZ (RFC 1843), which writes GB 2312 in seven bits between `~{` and `~}`. */
export class HzDecoder implements Decoder {
  #isChinese = false;
  #held = "";

  write(bytes: Uint8Array): string {
    const input = this.#held + Buffer.from(bytes).toString("latin1");
    let text = "";
    let at = 0;
    while (at < input.length) {
      const byte = input.charAt(at);
      const isPair = byte === "~" || (this.#isChinese && byte > " " && byte < "~");
      if (isPair && at + 1 === input.length) break;
      if (byte === "\n") this.#isChinese = false;
      text += isPair ? this.#pair(input.slice(at, at + 2)) : byte < "\x80" ? byte : LOST;
      at += isPair ? 2 : 1;
    }
    this.#held = input.slice(at);
    return text;
  }

  end(): string {
    return this.#held && LOST;
  }

  #pair(pair: string): string {
    if (!pair.startsWith("~")) return GB_2312.decode(pair);
    if (pair !== "~{" && pair !== "~}") return pair === "~~" ? "~" : pair === "~\n" ? "" : pair;
    this.#isChinese = pair === "~{";
    return "";
  }
}
