import type { Entry } from "./contents.js";

/** Every chunk repeats its headings, so one the length of a page is shortened in paths. */
const LONGEST_TITLE = 300;

interface Open {
  level: number;
  title: string;
  /** The line of the table of contents that leads to it. */
  entry: Entry | undefined;
  /** The count of the spine item that it stands in. */
  file: number;
}

/** The heading path at a place in a book: the entries above it in the table of contents, then the book's own headings. */
export class BookPath {
  titles: string[] = [];
  /** The latest entry. */
  #entry: Entry | undefined;
  /** Its heading is still to come. */
  #isExpected = false;
  #open: Open[] = [];
  #file = 0;

  /** An item that is `apart`, such as a page of answers, does not go on from the one before. */
  startFile(isApart: boolean): void {
    this.#file++;
    if (!isApart) return;
    [this.#entry, this.#isExpected, this.#open] = [undefined, false, []];
    this.#update();
  }

  /** Whether the place is in an entry of a higher rank than this one. */
  isAbove(entry: Entry): boolean {
    return this.#entry !== undefined && this.#entry.parents.length < entry.parents.length;
  }

  /** Starts an entry, whose title stands in until the next heading. */
  expect(entry: Entry): void {
    // Each file has heading levels of its own. Within one, they may know more than a flat table of contents.
    this.#open = this.#open.filter((open) => open.file === this.#file && open.level !== Infinity);
    const ended = this.#open.findIndex((open) => open.entry && isEndedBy(open.entry, entry));
    if (ended >= 0) this.#open.length = ended;
    [this.#entry, this.#isExpected] = [entry, true];
    this.#push(Infinity, entry.title, entry);
  }

  enterHeading(level: number, text: string): void {
    this.#open = this.#open.filter((open) => open.level < level);
    this.#push(level, text, this.#isExpected ? this.#entry : undefined);
    this.#isExpected = false;
  }

  /** Starts an entry that has no heading, and gives the level of the one to write for it. */
  enterTitle(entry: Entry, isAmongHeadings: boolean): number {
    const depth = entry.parents.length;
    const peer = this.#open.find((open) => open.entry?.parents.length === depth && open.level !== Infinity);
    const level = (isAmongHeadings && peer?.level) || depth + 1;
    this.#open = this.#open.filter((open) => open.level < level && open.entry && leadsTo(open.entry, entry));
    [this.#entry, this.#isExpected] = [entry, false];
    this.#push(level, entry.title, entry);
    return level;
  }

  /** Takes the `<title>` of an item that nothing else names, unless the item goes on from a chapter. */
  enterUnlisted(title: string): void {
    if (this.#entry || this.#open.some((open) => open.level !== Infinity)) return;
    this.#open = [];
    this.#push(Infinity, title, undefined);
  }

  #push(level: number, text: string, entry: Entry | undefined): void {
    const title = text.replace(/\s+/g, " ").trim();
    const shown = title.length > LONGEST_TITLE ? `${title.slice(0, LONGEST_TITLE)}…` : title;
    if (title) this.#open.push({ level, title: shown, entry, file: this.#file });
    this.#update();
  }

  /** Merges the entry's parents with the open headings, which show some of them. */
  #update(): void {
    const titles: string[] = [];
    let next = 0;
    const writeOwn = (end: number) => {
      for (; next < end; next++) titles.push(this.#open[next]?.title ?? "");
    };
    for (const [depth, title] of (this.#entry?.parents ?? []).entries()) {
      const shown = this.#open.findIndex(
        ({ entry, title: own }) =>
          own.toLowerCase() === title.toLowerCase() ||
          (entry?.title === title && entry.parents.length === depth),
      );
      if (shown < 0) titles.push(title);
      else writeOwn(shown + 1);
    }
    writeOwn(this.#open.length);
    this.titles = titles.map((title) => title.replace(/[\p{Cc}\p{Cs}\ufeff]/gu, "").normalize("NFC"));
  }
}

function leadsTo(parent: Entry, { parents }: Entry): boolean {
  return parents[parent.parents.length] === parent.title;
}

/** Entries of one rank with the same parents may yet nest by their headings. */
function isEndedBy(open: Entry, next: Entry): boolean {
  if (leadsTo(open, next)) return false;
  return open.parents.length !== next.parents.length || open.parents.at(-1) !== next.parents.at(-1);
}
