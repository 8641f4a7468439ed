import type { Line } from "./lines.js";

/** Enough for a filing's cover, its contents and its first items, and little enough to keep memory flat. */
const MOST_LINES = 1500;
const MOST_CHARS = 200_000;
/** A running header or footer has at most this many lines. */
const EDGE_LINES = 3;

/** The lines that have been read and not yet judged, so that each is judged with what follows it in view. */
export class Window {
  #lines: Line[] = [];
  #first = 0;
  #chars = 0;
  /** How many of these lines have each key. */
  readonly #keys = new Map<string, number>();
  /** How many lines with each key have stood at the edge of a page, judged ones too. */
  readonly #edges = new Map<string, number>();
  #sinceBreak = Infinity;

  get isFull(): boolean {
    return this.#lines.length - this.#first > MOST_LINES || this.#chars > MOST_CHARS;
  }

  /** The lines in view, nearest first. */
  get all(): Line[] {
    return this.#lines.slice(this.#first);
  }

  push(line: Line): void {
    const isPageNumber = line.kind === "blank" && line.text !== "";
    if (line.found.after === "pageBreak" || isPageNumber) this.#markFoot();
    if (line.found.after || isPageNumber) this.#sinceBreak = 0;
    if (line.kind === "short" || line.kind === "heading") {
      if (this.#sinceBreak++ < EDGE_LINES) this.#markEdge(line);
      this.#keys.set(line.key, (this.#keys.get(line.key) ?? 0) + 1);
    } else if (line.kind !== "blank") this.#sinceBreak = Infinity;
    this.#lines.push(line);
    this.#chars += line.weight;
  }

  /** Takes the nearest line out. */
  shift(): Line | undefined {
    const line = this.#lines[this.#first];
    if (!line) return undefined;
    this.#chars -= line.weight;
    if (line.kind === "short" || line.kind === "heading") {
      const left = (this.#keys.get(line.key) ?? 0) - 1;
      if (left > 0) this.#keys.set(line.key, left);
      else this.#keys.delete(line.key);
    }
    // Judged lines go a few at a time, as one may be a batch of a long table.
    if (++this.#first > MOST_LINES / 10 || line.weight > MOST_CHARS / 10)
      [this.#lines, this.#first] = [this.all, 0];
    return line;
  }

  /** The next few lines that hold text. */
  next(count: number): Line[] {
    const lines: Line[] = [];
    const end = Math.min(this.#lines.length, this.#first + count * 4);
    for (let at = this.#first; at < end && lines.length < count; at++) {
      const line = this.#lines[at];
      if (line && line.kind !== "blank") lines.push(line);
    }
    return lines;
  }

  /** The very next line, even a picture. */
  get nearest(): Line | undefined {
    return this.#lines[this.#first];
  }

  /** How many lines in view say what this one does. */
  countAhead({ key }: Line): number {
    return this.#keys.get(key) ?? 0;
  }

  /** On how many pages this line stands at an edge. */
  countAtEdges({ key, isAtEdge }: Line): number {
    return isAtEdge ? (this.#edges.get(key) ?? 0) : 0;
  }

  #markFoot(): void {
    const last = this.#lines.slice(-EDGE_LINES).findLast((line) => line.kind !== "blank");
    if (last?.kind === "short") this.#markEdge(last);
  }

  #markEdge(line: Line): void {
    if (line.isAtEdge) return;
    line.isAtEdge = true;
    this.#edges.set(line.key, (this.#edges.get(line.key) ?? 0) + 1);
  }
}
