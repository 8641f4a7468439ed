import type { Block, Place, RichText, Span, Warning } from "@citable/core";

/** Bounds what a very large record holds in memory. */
const MOST_RECORD_SPANS = 1000;

/** Collects blocks, joins a record's lines, and keeps heading paths true once a section has ended. */
export class Writer {
  /** The output, which the caller empties. */
  readonly out: (Block | Warning)[] = [];
  readonly #sections: RichText[] = [];
  /** What to call the text that follows an outermost section. Set while the last heading is a closed section's. */
  #resume: string | undefined;
  #record: Span[] = [];
  /** Warnings wait for the block that reaches their line. The earliest is last. */
  #waiting: { line: number; warning: Warning }[] = [];
  #sorted = true;

  warnAt(line: number, warning: Warning): void {
    this.#waiting.push({ line, warning });
    this.#sorted = false;
  }

  openSection(content: RichText, location: Place): void {
    this.#resume = undefined;
    this.block({ type: "heading", level: this.#sections.push(content), content, location });
  }

  closeSection(outerName: string): void {
    this.endRecord();
    this.#sections.pop();
    this.#resume = outerName;
  }

  /** Adds a line to the paragraph of the current record. */
  recordLine(spans: readonly Span[], location: Place): void {
    for (const span of spans) this.#record.push({ ...span, location });
    if (this.#record.push({ text: "\n", location }) >= MOST_RECORD_SPANS) this.endRecord();
  }

  endRecord(): void {
    const content = this.#record;
    const first = content[0]?.location;
    const last = content.at(-1)?.location;
    if (!first || !last) return;
    this.#record = [];
    this.block({
      type: "paragraph",
      content,
      location: { ...first, endPointer: last.pointer, endLine: last.endLine },
    });
  }

  readonly block = (block: Block): void => {
    this.endRecord();
    if (this.#resume !== undefined) {
      const content = this.#sections.at(-1) ?? this.#resume;
      const location = { ...block.location, endPointer: undefined, endLine: block.location?.startLine };
      this.out.push({ type: "heading", level: this.#sections.length || 1, content, location });
      this.#resume = undefined;
    }
    this.release(block.location?.endLine ?? 0);
    this.out.push(block);
  };

  /** Gives out the warnings about lines up to this one. */
  release(line: number): void {
    if (!this.#sorted) this.#waiting.sort((a, b) => b.line - a.line);
    this.#sorted = true;
    for (let next = this.#waiting.at(-1); next && next.line <= line; next = this.#waiting.at(-1)) {
      this.out.push(next.warning);
      this.#waiting.pop();
    }
  }
}
