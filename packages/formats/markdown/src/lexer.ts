import { getDefaults, Lexer, type Token } from "marked";
import type { Dialect } from "./dialect.js";
import { withoutExpressions } from "./jsx/syntax.js";
import { GuardedTokenizer } from "./tokenizer.js";

/** Deeper quotes, lists and emphasis are left as text: marked recurses, and overflows the stack near 2,500. */
const MAX_DEPTH = 32;
/** marked's search for closing marks is quadratic, so longer text is parsed in stretches of this length. */
const INLINE_CHARS = 8192;

/** Most paragraphs hold none of this, and need no inline parsing. */
const MAY_HOLD_MARKUP = /[\\`*_~[<@]| {2}\n|:\/\/|www\./;

/** A top-level token, with the offset at which it starts. It reaches to the start of the next. */
export interface PlacedToken {
  token: Token;
  start: number;
  /** Parses text inline, with the links that the token knows. */
  inline(source: string): Token[];
}

class BoundedLexer extends Lexer {
  #depth = 0;

  override blockTokens<T extends Token[]>(
    source: string,
    tokens: T = [] as Token[] as T,
    clipped?: boolean,
  ): T {
    return this.#within(source, tokens, () => super.blockTokens(source, tokens, clipped));
  }

  override inlineTokens(source: string, tokens: Token[] = []): Token[] {
    if (!MAY_HOLD_MARKUP.test(source)) {
      if (source) tokens.push({ type: "text", raw: source, text: source });
      return tokens;
    }
    return this.#within(source, tokens, () => {
      for (let start = 0; start < source.length; ) {
        const space =
          source.length - start > INLINE_CHARS ? source.lastIndexOf(" ", start + INLINE_CHARS) : -1;
        const end = space > start ? space : start + INLINE_CHARS;
        super.inlineTokens(source.slice(start, end), tokens);
        start = end;
      }
    });
  }

  #within<T extends Token[]>(source: string, tokens: T, parse: () => void): T {
    if (++this.#depth > MAX_DEPTH) tokens.push({ type: "text", raw: source, text: source });
    else parse();
    this.#depth--;
    return tokens;
  }
}

/**
 * The top-level tokens of some Markdown. Their `raw` text does not always add up to the source, so offsets come
 * from a tokenizer extension that matches nothing, and that marked calls before each step with the text left.
 */
export function lexBlocks(source: string, dialect: Dialect): PlacedToken[] {
  const tokens: Token[] = [];
  const placed: PlacedToken[] = [];
  let seen = 0;
  let stepStart = 0;
  const inline = (text: string, into?: Token[]) =>
    lexer.inlineTokens(dialect.isMdx && text.includes("{") ? withoutExpressions(text) : text, into);

  const endStep = (end: number) => {
    const last = tokens.at(-1);
    const raw = source.slice(stepStart, end);
    if (last && tokens.length > seen) placed.push({ token: last, start: stepStart, inline });
    // marked gives no token for a link definition whose label is taken.
    else if (last?.type !== "paragraph" && /^ {0,3}\[/.test(raw))
      placed.push({ token: { type: "def", raw }, start: stepStart, inline });
    [seen, stepStart] = [tokens.length, end];
  };
  const beforeStep = (rest: string, into: Token[]) => {
    if (into === tokens) endStep(source.length - rest.length);
    return undefined;
  };

  const lexer = new BoundedLexer({
    ...getDefaults(),
    tokenizer: new GuardedTokenizer(dialect),
    extensions: { block: [beforeStep], renderers: {}, childTokens: {} },
  });
  lexer.blockTokens(source, tokens);
  endStep(source.length);

  const { links } = lexer.tokens;
  for (const label of Object.keys(links)) if (label.startsWith("^")) delete links[label];
  Object.setPrototypeOf(links, dialect.links);
  for (const { src, tokens: into } of lexer.inlineQueue) inline(src, into);
  return placed;
}
