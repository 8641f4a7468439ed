import manifest from "../../package.json" with { type: "json" };
import type { Block } from "../blocks.js";
import { textHash } from "../chunking/text-hash.js";
import type { Handler, ReadContext, Source } from "../handler.js";
import { readText } from "./read-text.js";

/** A run of lines with no blank one, such as a log, goes out in parts of at least this size, so that it streams. */
const PART_CHARS = 32 * 1024;
const LONGEST_PART_CHARS = 2 ** 20;
/** One line in this many may end a part. Content chooses it, so that an edit does not move later parts. */
const PART_END_ODDS = 512;

/** Prose, logs and settings. Source code and files of secrets (.env, .pem) are left to the caller to ask for. */
const EXTENSIONS =
  ".txt .text .log .yaml .yml .toml .ini .cfg .conf .properties .rst .adoc .asciidoc .org .tex .bib .srt .vtt .nfo".split(
    " ",
  );

const ID = "citable.text";

/** Whether this is core's own handler, which every thread has. */
export function isPlainText(handler: Pick<Handler, "id" | "package">): boolean {
  return handler.id === ID && handler.package === manifest.name;
}

/** The handler for plain text, which every reader starts with. */
export function plainTextHandler(): Handler {
  return {
    id: ID,
    kind: "text",
    displayName: "Plain text",
    description: "Plain text in any common encoding, cited by lines.",
    package: manifest.name,
    version: manifest.version,
    extensions: EXTENSIONS,
    mediaTypes: ["text/plain"],
    locationFields: ["startLine", "endLine"],
    readOptions: {},
    defaultMaxInputBytes: 4 * 2 ** 30,
    read: readParagraphs,
  };
}

async function* readParagraphs(source: Source, context: ReadContext): AsyncIterable<Block> {
  const paragraphs = new Paragraphs();
  let open = "";
  for await (const piece of readText(source, context)) {
    // Editors do not count these as line ends, so they must not become newlines later.
    const lines = piece.replace(/[\v\f\x85\u2028\u2029]/g, " ").split("\n");
    lines[0] = open + lines[0];
    open = lines.pop() ?? "";
    for (const line of lines) paragraphs.addLine(line);
    if (open.length > LONGEST_PART_CHARS) open = paragraphs.addStartOfLine(open);
    for (const block of paragraphs.done.splice(0)) yield block;
  }
  paragraphs.addLine(open);
  paragraphs.addLine("");
  yield* paragraphs.done;
}

/** Gathers lines into paragraphs, and keeps the blank lines between them as their gaps. */
class Paragraphs {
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
