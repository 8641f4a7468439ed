import { Tokenizer, type Tokens } from "marked";

/**
 * The start of a quote in which lines without `>` are followed by lines with it 200 times. marked copies the whole
 * quote each time, so a longer one is parsed in such stretches.
 */
const QUOTE_STRETCH = /^(?:(?: {0,3}>.*\n)+(?:(?! {0,3}>).+\n)+){200}(?= {0,3}>)/;

/** marked tries its large patterns on every block. Compiling them is half of the time that a small file takes. */
export class GuardedTokenizer extends Tokenizer {
  override blockquote(source: string) {
    if (!/^ {0,3}>/.test(source)) return undefined;
    let quote: Tokens.Blockquote | undefined;
    for (let rest = source; ; ) {
      const stretch = QUOTE_STRETCH.exec(rest)?.[0];
      const part = super.blockquote(stretch ?? rest);
      if (!part) return quote;
      const goesOn = stretch !== undefined && part.raw === stretch.slice(0, -1);
      quote = quote ? extended(quote, part) : part;
      if (!goesOn) return quote;
      rest = rest.slice(stretch.length);
    }
  }

  override html(source: string) {
    return /^ {0,3}</.test(source) ? super.html(source) : undefined;
  }

  override def(source: string) {
    return /^ {0,3}\[/.test(source) ? super.def(source) : undefined;
  }

  override table(source: string) {
    return /^.*\n[ \t]*[-:|]/.test(source) ? super.table(source) : undefined;
  }

  override lheading(source: string) {
    const next = /\n(?:[ \t]*\n| {0,3}([-=]+) *(?:\n|$))/.exec(source);
    return next?.[1] ? super.lheading(source) : undefined;
  }

  /** A line that a blank one follows is a whole paragraph, since no other block has matched. */
  override paragraph(source: string) {
    const raw = /^[^\n]+(?=\n\n|\n?$)/.exec(source)?.[0];
    if (raw === undefined) return super.paragraph(source);
    return { type: "paragraph" as const, raw, text: raw, tokens: this.lexer.inline(raw) };
  }
}

function extended(quote: Tokens.Blockquote, next: Tokens.Blockquote): Tokens.Blockquote {
  quote.raw += `\n${next.raw}`;
  quote.text += `\n${next.text}`;
  for (const token of next.tokens) quote.tokens.push(token);
  return quote;
}
