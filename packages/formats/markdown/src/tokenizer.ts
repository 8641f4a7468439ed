import { Tokenizer } from "marked";

/** marked tries its large patterns on every block. Compiling them is half of the time that a small file takes. */
export class GuardedTokenizer extends Tokenizer {
  override blockquote(source: string) {
    return /^ {0,3}>/.test(source) ? super.blockquote(source) : undefined;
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
