import type { Note, Span, Warning } from "@citable/core";
import type { Item, Notice } from "../items.js";
import type { RunFormat } from "../styles/formats.js";
import type { Style } from "../styles/styles.js";
import { type FlowReader, notice, type Story } from "./story.js";

/** Stands for a page number in the text of a margin, until the words around it are removed with it. */
export const PAGE_NUMBER = "\uFFFC";

/** Word's type size where no style names one. */
const DEFAULT_SIZE = 10;
/** Text that is moved off the line is a script if its type is less than this share of that before it. */
const SCRIPT_SIZE = 0.85;
const WORDLIKE = /[\p{L}\p{N}]/u;
const MONOSPACED = /courier|consolas|menlo|monaco|\bmono\b|lucida console/i;

/** Gathers what one paragraph holds. */
export class Line {
  readonly spans: Span[];
  readonly notices: Notice[] = [];
  /** Pictures, text boxes and the like, which follow the paragraph. */
  readonly attached: Item[] = [];
  /** The format of the run being read. */
  format: RunFormat = {};
  href: string | undefined;
  /** The pages of its first and last text. */
  firstPage: number | undefined;
  lastPage: number | undefined;
  size: number | undefined;
  allBold = true;
  allEmphasised = true;
  allMonospaced = true;
  hidden = false;
  inContents = false;
  followsBreak = false;
  /** The size of the last text that stood on the line. */
  #baseSize = 0;

  constructor(
    readonly story: Story,
    readonly style: Style,
    /** For the text boxes and misplaced blocks within the paragraph. */
    readonly readFlow: FlowReader,
  ) {
    this.spans = story.carried;
    story.carried = [];
  }

  /** Adds text in the current format, unless it belongs to a field's code. */
  write(text: string): void {
    const { fields, kind } = this.story;
    const field = fields.current;
    if (field && (field.inOuterCode || !field.inResult)) return;
    if (text === "" || this.#labelNote(text)) return;
    if (this.format.hidden && !this.story.document.file.context.options.includeWordHidden) {
      if (text.trim() !== "") this.warn("hidden_content", "Text that Word hides was left out.");
      return;
    }
    if (field) {
      if (field.isPageNumber && kind === "margin") return;
      field.hasResult = true;
      this.inContents ||= field.isContents;
    }
    const href = this.href ?? field?.href;
    this.#measure(text, href);
    this.#append(this.#span(text, href));
  }

  /** Moves the current run up, or down if negative. Files converted from PDF set their scripts this way. */
  shift(distance: number): void {
    if (this.format.verticalAlign || (this.format.size ?? DEFAULT_SIZE) >= this.#baseSize * SCRIPT_SIZE)
      return;
    this.format = { ...this.format, verticalAlign: distance > 0 ? "superscript" : "subscript" };
  }

  /** Puts the tick or cross that the paragraph's bullet draws before its text. */
  openWith(tick: string): void {
    if (this.spans.some((span) => span.text.trim() !== "")) this.spans.unshift({ text: `${tick} ` });
  }

  /** Adds a span that must stay apart from its neighbours. */
  add(span: Span): void {
    this.#place();
    this.spans.push(span);
  }

  /** Refers to a note from the end of the text so far. */
  refer(note: Note): void {
    const last = this.spans.at(-1);
    if (last && !last.note && !last.math) last.note = note;
    else this.add({ text: "", note });
  }

  warn(code: Warning["code"], message: string): void {
    if (!this.notices.some((given) => given.message === message)) this.notices.push(notice(code, message));
  }

  #labelNote(text: string): boolean {
    const note = this.story.unlabelled;
    if (!note || text.trim() === "") return false;
    this.story.unlabelled = undefined;
    if (!/^\S{1,4}$/.test(text.trim())) return false;
    note.label = text.trim();
    // A note with a mark of the author's own repeats it as text.
    const [first, ...rest] = typeof note.content === "string" ? [] : note.content;
    if (first?.text.split(/\s/)[0] === note.label)
      note.content = [{ ...first, text: first.text.slice(note.label.length) }, ...rest];
    return true;
  }

  #place(): void {
    const { pages } = this.story;
    if (this.firstPage === undefined) this.followsBreak = pages.isAfterBreak;
    pages.isAfterBreak = false;
    pages.fill();
    this.firstPage ??= pages.page;
    this.lastPage = pages.page;
  }

  #measure(text: string, href: string | undefined): void {
    if (text.trim() === "") return;
    this.#place();
    const { hidden = false, font = "", rightToLeft, capitals = false, underline = false } = this.format;
    const size = (rightToLeft ? this.format.sizeComplex : this.format.size) ?? DEFAULT_SIZE;
    this.hidden ||= hidden;
    if (!this.format.verticalAlign?.endsWith("script")) this.#baseSize = size;
    if (!WORDLIKE.test(text)) return;
    this.allBold &&= this.#isBold();
    this.allEmphasised &&= capitals || (underline && !href);
    this.allMonospaced &&= MONOSPACED.test(font);
    this.size = Math.min(this.size ?? size, size);
  }

  #isBold(): boolean {
    return (this.format.rightToLeft ? this.format.boldComplex : this.format.bold) ?? false;
  }

  #span(text: string, href: string | undefined): Span {
    const { italic, strike, verticalAlign } = this.format;
    const span: Span = { text };
    if (this.#isBold()) span.bold = true;
    if (italic) span.italic = true;
    if (strike) span.strike = true;
    if (verticalAlign === "superscript") span.script = "super";
    if (verticalAlign === "subscript") span.script = "sub";
    if (href) span.href = href;
    return span;
  }

  /** Word splits runs at every edit. Joining them makes the output depend on the text alone. */
  #append(span: Span): void {
    const last = this.spans.at(-1);
    if (last && !last.note && !last.math && looksAlike(last, span)) last.text += span.text;
    else this.spans.push(span);
  }
}

function looksAlike(a: Span, b: Span): boolean {
  return (
    a.bold === b.bold &&
    a.italic === b.italic &&
    a.strike === b.strike &&
    a.script === b.script &&
    a.href === b.href
  );
}
