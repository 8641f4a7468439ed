import { type Token, Tokenizer, type Tokens } from "marked";
import type { Dialect } from "./dialect.js";
import { jsxToken, tagToken } from "./jsx/tokens.js";
import { listStretch } from "./list-stretch.js";

/**
 * The start of a quote in which lines without `>` are followed by lines with it 200 times. marked copies the whole
 * quote each time, so a longer one is parsed in such stretches.
 */
const QUOTE_STRETCH = /^(?:(?: {0,3}>.*\n)+(?:(?! {0,3}>).+\n)+){200}(?= {0,3}>)/;
/** A stretch ends inside a paragraph, so the next is parsed after this line, which is then taken out. */
const OPEN_PARAGRAPH = "> x\n";

const BLANK_OR_UNDERLINE = /\n(?:[ \t]*\n| {0,3}([-=]+)[ \t]*(?:\n|$))/;
/** Nearly every paragraph ends within this many characters. */
const USUAL_PARAGRAPH = 1000;

/**
 * marked's tokenizer with JSX, and with guards. marked tries its large patterns on every block, and compiling them is
 * half of the time that a small file takes. It also takes quadratic time over some long blocks.
 */
export class GuardedTokenizer extends Tokenizer {
  constructor(private readonly dialect: Dialect) {
    super();
  }

  override blockquote(source: string) {
    if (!/^ {0,3}>/.test(source)) return undefined;
    let quote: Tokens.Blockquote | undefined;
    for (let rest = source; ; ) {
      const stretch = QUOTE_STRETCH.exec(rest)?.[0];
      const part = quote ? this.#continuedQuote(stretch ?? rest) : super.blockquote(stretch ?? rest);
      if (!part) return quote;
      const goesOn = stretch !== undefined && part.raw === stretch.slice(0, -1);
      quote = quote ? extended(quote, part) : part;
      if (!goesOn) return quote;
      rest = rest.slice(stretch.length);
    }
  }

  #continuedQuote(source: string): Tokens.Blockquote | undefined {
    const { inlineQueue } = this.lexer;
    const first = inlineQueue.length;
    const part = super.blockquote(OPEN_PARAGRAPH + source);
    const paragraph = inlineQueue[first];
    if (paragraph) paragraph.src = paragraph.src.slice("x\n".length);
    return part && { ...part, raw: part.raw.slice(OPEN_PARAGRAPH.length) };
  }

  override list(source: string) {
    return /^ {0,3}[-+*\d]/.test(source) ? super.list(listStretch(source)) : undefined;
  }

  override html(source: string) {
    const html = /^ {0,3}</.test(source) ? super.html(source) : undefined;
    if (!html || !this.dialect.hasJsx) return html;
    return (
      jsxToken(html, this.dialect, (text: string, tokens: Token[]) => this.lexer.inline(text, tokens)) ?? html
    );
  }

  override tag(source: string) {
    if (!this.dialect.hasJsx || !source.startsWith("<")) return super.tag(source);
    // marked's own method also follows whether it is inside a link.
    const html = super.tag(source);
    return tagToken(source, this.dialect) ?? html;
  }

  override def(source: string) {
    return /^ {0,3}\[/.test(source) ? super.def(source) : undefined;
  }

  override table(source: string) {
    return /^.*\n[ \t]*[-:|]/.test(source) ? super.table(source) : undefined;
  }

  override lheading(source: string) {
    const near = BLANK_OR_UNDERLINE.exec(source.slice(0, USUAL_PARAGRAPH));
    const next = near ?? (source.length > USUAL_PARAGRAPH ? this.#endOfParagraph(source) : undefined);
    return next?.[1] ? super.lheading(source) : undefined;
  }

  /** Looks no further than two lines past the paragraph, since the next blank line may be far off. */
  #endOfParagraph(source: string): RegExpExecArray | null {
    const end = this.rules.block.paragraph.exec(source)?.[0].length ?? 0;
    const after = /^(?:\n.*){0,2}\n?/.exec(source.slice(end))?.[0] ?? "";
    return BLANK_OR_UNDERLINE.exec(source.slice(0, end + after.length));
  }

  /** A line that a blank one follows is a whole paragraph, since no other block has matched. */
  override paragraph(source: string) {
    const raw = /^[^\n]+(?=\n\n|\n?$)/.exec(source)?.[0];
    if (raw === undefined) return super.paragraph(source);
    return { type: "paragraph" as const, raw, text: raw, tokens: this.lexer.inline(raw) };
  }

  /** A paragraph in a list item. marked would take it a line at a time, and copy all those before each. */
  override text(source: string) {
    if (/^[^\n]*(?:\n\n|\n?$)/.test(source)) return super.text(source);
    const raw = this.#paragraphLines(source);
    const text = raw.replace(/\n(?: {4}| {0,3}\t)/g, "\n");
    return raw ? { type: "text" as const, raw, text, tokens: this.lexer.inline(text) } : undefined;
  }

  /** marked's pattern also stops at two lines that only look like the head of a table. */
  #paragraphLines(source: string): string {
    const { paragraph } = this.rules.block;
    let end = paragraph.exec(source)?.[0].length ?? 0;
    for (let rest = source.slice(end + 1); this.#goesOnAsText(rest); rest = source.slice(end + 1))
      end += 1 + (paragraph.exec(rest)?.[0].length ?? 0);
    return source.slice(0, end);
  }

  #goesOnAsText(source: string): boolean {
    const [head, line] = /^([ \t]*\S.*)\n[ \t]*[-:|].*/.exec(source.slice(0, USUAL_PARAGRAPH)) ?? [];
    if (!head || this.rules.block.paragraph.exec(`x\n${line}\n`)?.[0] === "x") return false;
    const { inlineQueue } = this.lexer;
    const queued = inlineQueue.length;
    const isTable = super.table(head) !== undefined;
    inlineQueue.length = queued;
    return !isTable;
  }
}

function extended(quote: Tokens.Blockquote, next: Tokens.Blockquote): Tokens.Blockquote {
  quote.raw += `\n${next.raw}`;
  for (const token of next.tokens) quote.tokens.push(token);
  return quote;
}
