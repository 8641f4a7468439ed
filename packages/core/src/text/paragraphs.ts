import type { Block } from "../blocks.js";
import { textHash } from "../chunking/text-hash.js";
import type { FoundHeading, LineSink } from "./markup/heading-finder.js";

/** A run of lines with no blank one, such as a log, goes out in parts of at least this size, so that it streams. */
const PART_CHARS = 32 * 1024;
/** A part ends at this size whatever its content, even within a line. */
export const LONGEST_PART_CHARS = 2 ** 20;
/** One line in this many may end a part. Content chooses it, so that an edit does not move later parts. */
const PART_END_ODDS = 512;

/** Gathers lines into paragraphs, and keeps the blank lines between them as their gaps. */
export class Paragraphs implements LineSink {
  readonly done: Block[] = [];
  #nextLine = 1;
  #held: string[] = [];
  #heldChars = 0;
  #gap = "";

  addLine(line: string): void {
    if (line.trim() === "") {
      this.#close();
      if (this.#gap.length < PART_CHARS) this.#gap += `${line}\n`;
      this.#nextLine++;
      return;
    }
    this.#held.push(line);
    this.#heldChars += line.length;
    this.#nextLine++;
    if (this.#heldChars < PART_CHARS) return;
    if (this.#heldChars > LONGEST_PART_CHARS || textHash(line) % PART_END_ODDS === 0) this.#close();
  }

  addHeading({ level, content, anchor, lineCount }: FoundHeading): void {
    this.#close();
    const lines = { startLine: this.#nextLine, endLine: this.#nextLine + lineCount - 1 };
    const location = anchor === undefined ? lines : { ...lines, headingSlug: anchor };
    this.done.push({ type: "heading", level, content, gap: this.#gap, location });
    this.#nextLine += lineCount;
    this.#gap = "\n";
  }

  /** Passes on most of a line that is too long to wait for, and returns the rest. */
  addStartOfLine(text: string): string {
    const space = text.lastIndexOf(" ", LONGEST_PART_CHARS);
    const splitsPair = /[\udc00-\udfff]/.test(text.charAt(LONGEST_PART_CHARS));
    const end = space > PART_CHARS ? space : LONGEST_PART_CHARS - Number(splitsPair);
    this.addLine(text.slice(0, end));
    this.#close();
    this.#nextLine--;
    this.#gap = "";
    return text.slice(end);
  }

  #close(): void {
    if (this.#held.length === 0) return;
    const location = { startLine: this.#nextLine - this.#held.length, endLine: this.#nextLine - 1 };
    this.done.push({ type: "paragraph", content: this.#held.join("\n"), gap: this.#gap, location });
    [this.#held, this.#heldChars, this.#gap] = [[], 0, "\n"];
  }
}
