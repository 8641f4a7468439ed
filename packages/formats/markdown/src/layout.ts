import type { Dialect } from "./dialect.js";
import { BLOCK_ELEMENT, TABLE_ELEMENT } from "./html/elements.js";
import { type JsxTag, moduleEnd, tagAt } from "./jsx/syntax.js";
import { isJsx, MARKS } from "./jsx/tokens.js";
import { newlinesIn, type Rewriter } from "./rewriting.js";

/** Elements opened deeper than this are not followed, so that a closing tag is matched in constant time. */
const DEEPEST_ELEMENT = 64;

/** Bounds the work on a file full of tags that never end. */
const SEARCHES_PER_CHARACTER = 32;

const ITEM = /^([-+*]|\d{1,9}[.)])([ \t]+|$)/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
const RAW_HTML = /^<(?:!--|(pre|script|style|textarea|PRE|SCRIPT|STYLE)(?=[\s>]|$))/;
/** What ends a paragraph, and so is no lazy line of a list item. */
const STARTS_BLOCK = /^(?:[<>]|#{1,6}\s|```|~~~|(?:[-+*]|\d{1,9}[.)])(?:\s|$)|---|\*\*\*|___)/;
/** A sentence may start like an import, but goes on after the quoted name. */
const IMPORT =
  /^import\s+(?:\{|\* as |[\w$]+\s*,\s*[{*]|(?:[\w$]+\s+from\s+)?["'][^"']+["']\s*(?:;|\/[/*]|(?:with|assert) *\{|$))/;
const EXPORT =
  /^export\s+(?:(?:const|let|var)\s+(?:[\w$]+\s*=|[{[])|(?:async |default )?(?:function|class)\b|default\s+(?:[({]|[\w$]+;?$)|[{*])/;
const COMMENT = /^\{\s*\/\*[\s\S]*?\*\/\s*\}/;

/** The column at which a list item's content starts, in the file and as rewritten. */
interface Item {
  column: number;
  rewritten: number;
}

/** A fence, or HTML whose lines are not Markdown. */
interface Verbatim {
  ends(content: string, column: number): boolean;
  /** The column from which its indentation counts. */
  column: number;
  isFence: boolean;
}

/**
 * Rewrites components and HTML tables, line for line, into Markdown that marked reads as their writers meant it.
 * What is indented inside them loses that indentation, and so is not code. A line of JSX gets an HTML comment before
 * it, which makes it a block that ends with the line, where a bare tag would take in everything up to a blank one.
 */
export class Layout implements Rewriter {
  /** The longest tag, export or comment that is recognised. A table of an API's options can be 80 KB. */
  readonly lookahead = 256 * 1024;
  /** By number, the lines that were changed and not yet restored. */
  readonly #written = new Map<number, string>();
  /** The open elements, each with the number of list items around it. */
  readonly #open: { name: string; items: number }[] = [];
  readonly #items: Item[] = [];
  #verbatim: Verbatim | undefined;
  #inParagraph = false;
  /** How much text must pass before anything is again looked for across lines, after a long search that failed. */
  #pause = 0;
  #line: number;
  #restored: number;

  constructor(
    private readonly dialect: Dialect,
    firstLine: number,
  ) {
    this.#line = firstLine;
    this.#restored = firstLine;
  }

  /** The text must end where a line does. */
  step(text: string, limit: number): { output: string; used: number } {
    let output = "";
    let at = 0;
    while (at < limit) {
      const lineEnd = endOfLine(text, at);
      const ahead = () =>
        text.slice(at, this.#pause > 0 ? lineEnd : endOfLine(text, at + this.lookahead - 1));
      const lines = this.#rewrite(text.slice(at, lineEnd), ahead);
      for (const line of lines) {
        const end = endOfLine(text, at);
        const written = text.slice(at, end);
        if (line !== written) this.#written.set(this.#line, written);
        output += end < text.length ? `${line}\n` : line;
        this.#line++;
        this.#pause -= end + 1 - at;
        at = end + 1;
      }
    }
    return { output, used: at };
  }

  /** Puts back what was written in the next lines. Call it for all of them, in order. */
  restore(lines: string[]): void {
    for (let at = 0; at < lines.length; at++, this.#restored++) {
      lines[at] = this.#written.get(this.#restored) ?? lines[at] ?? "";
      this.#written.delete(this.#restored);
    }
  }

  /** One line, or all those of what starts on it. `ahead` gives the text from the start of the line. */
  #rewrite(line: string, ahead: () => string): string[] {
    const content = line.replace(/^[ \t]+/, "");
    if (content === "") {
      this.#inParagraph = false;
      return [this.#verbatim ? this.#rewriteVerbatim(this.#verbatim, line, "", columnAfter(line)) : line];
    }
    const column = columnAfter(line.slice(0, -content.length));
    const isInside = this.#open.length > 0;
    if (this.#verbatim && (isInside || column >= (this.#items.at(-1)?.column ?? 0)))
      return [this.#rewriteVerbatim(this.#verbatim, line, content, column)];
    this.#verbatim = undefined;

    if (!this.#inParagraph || STARTS_BLOCK.test(content))
      while ((this.#items.at(-1)?.column ?? 0) > column) this.#items.pop();
    const isCode = !isInside && column - (this.#items.at(-1)?.column ?? 0) >= 4;
    if (isCode && !(this.dialect.isMdx && content.startsWith("<"))) return [line];
    const special = RAW_HTML.test(content)
      ? undefined
      : this.#rewriteCode(content, column, () => ahead().trimStart());
    if (special) return special;
    const indent = this.#indent();
    const rewritten = this.#enterBlocks(content, column);
    return [isInside ? indent + rewritten : line];
  }

  #indent(): string {
    return " ".repeat(this.#items.at(-1)?.rewritten ?? 0);
  }

  #rewriteVerbatim(verbatim: Verbatim, line: string, content: string, column: number): string {
    const ends = verbatim.ends(content, column);
    if (ends) this.#verbatim = undefined;
    if (ends && !verbatim.isFence) this.#closeIn(content);
    if (this.#open.length === 0) return line;
    if (ends && verbatim.isFence) return this.#indent() + content;
    let start = 0;
    for (let at = 0; at < Math.min(column, verbatim.column); start++)
      at = columnAfter(line.charAt(start), at);
    return this.#indent() + line.slice(start);
  }

  /** Follows the list items and the fence that a line opens, and gives it with one space after each marker. */
  #enterBlocks(line: string, start: number): string {
    let [markers, content, column] = ["", line, start];
    for (
      let item = ITEM.exec(content);
      item && this.#items.length < DEEPEST_ELEMENT;
      item = ITEM.exec(content)
    ) {
      const [whole, marker = "", space = ""] = item;
      const end = column + marker.length;
      column = columnAfter(space || " ", end);
      const width = this.#open.length > 0 ? this.#indent().length + marker.length + 1 : column;
      this.#items.push({ column, rewritten: width });
      markers += `${marker} `;
      content = content.slice(whole.length);
    }
    this.#verbatim = verbatimOf(content, this.#open.length > 0 ? column : (this.#items.at(-1)?.column ?? 0));
    this.#inParagraph = !this.#verbatim && !/^#{1,6}\s/.test(content);
    if (!this.#verbatim) this.#closeIn(content);
    return markers + content;
  }

  /** The lines of a tag, import, export or comment that starts here. */
  #rewriteCode(content: string, column: number, ahead: () => string): string[] | undefined {
    const { isMdx, hasJsx } = this.dialect;
    if (/^<\/?[A-Za-z>]/.test(content)) return this.#rewriteTags(content, ahead);
    if (isMdx && /^\{\s*(?:\/\*|$)/.test(content)) {
      const text = ahead();
      const end = COMMENT.exec(text)?.[0].length ?? this.#failed(text);
      return end ? this.#marked(MARKS.jsx, text.slice(0, endOfLine(text, end)), end) : undefined;
    }
    const isModule = (hasJsx && IMPORT.test(content)) || (isMdx && EXPORT.test(content));
    if (!isModule || column > 0 || this.#inParagraph) return undefined;
    const text = ahead();
    const end = moduleEnd(text) ?? this.#failed(text);
    return end ? this.#marked(MARKS.module, text.slice(0, end), end) : undefined;
  }

  #rewriteTags(content: string, ahead: () => string): string[] | undefined {
    const text = ahead();
    const first =
      tagAt(text, 0) ??
      (/=\s*\{|^\S+\s*\{/.test(content) || !content.includes(">") ? this.#failed(text) : undefined);
    const isMarked = first !== undefined && this.#isMarked(first);
    const isInTable =
      first && TABLE_ELEMENT.test(first.name) && (this.#open.length > 0 || /^table$/i.test(first.name));
    if (!first || !(isMarked || isInTable)) return undefined;
    let end = 0;
    let indent: string | undefined;
    for (let tag: JsxTag | undefined = first; tag; tag = tagAt(text, end)) {
      this.#see(tag);
      indent ??= this.#indent();
      for (end = tag.end; text[end] === " " || text[end] === "\t"; ) end++;
    }
    const source = text.slice(0, endOfLine(text, end));
    this.#closeIn(source.slice(end));
    // Text after a component's tag is a paragraph, or a table's row, that may go on.
    const isBlock = end === source.length || BLOCK_ELEMENT.test(first.name) || source.includes("\n");
    if (isMarked && isBlock) return this.#marked(MARKS.jsx, source, 0);
    this.#inParagraph = !isBlock;
    return source.split("\n").map((line) => indent + line.trimStart());
  }

  /** A heading's tags are left to make one block with its text. */
  #isMarked(tag: JsxTag): boolean {
    return this.dialect.hasJsx && isJsx(tag, this.dialect) && !/^h[1-6]$/.test(tag.name);
  }

  /** As many lines as the source has: a comment, and after it the source from `start` on one line. */
  #marked(mark: string, source: string, start: number): string[] {
    const indent = this.#indent();
    this.#inParagraph = false;
    const comment = `${indent}${mark}${`\n${indent}.`.repeat(newlinesIn(source))}-->`;
    return (comment + source.slice(start).replaceAll("\n", " ")).split("\n");
  }

  #failed(searched: string): undefined {
    if (this.#pause <= 0) this.#pause = Math.min(searched.length, this.lookahead) / SEARCHES_PER_CHARACTER;
  }

  #see({ name, kind }: Pick<JsxTag, "name" | "kind">): void {
    if (kind === "open" && this.dialect.closedElements.has(name) && this.#open.length < DEEPEST_ELEMENT)
      this.#open.push({ name, items: this.#items.length });
    const at = kind === "close" ? this.#open.findLastIndex((open) => open.name === name) : -1;
    if (at >= 0) this.#items.splice(this.#open.splice(at)[0]?.items ?? 0);
  }

  #closeIn(text: string): void {
    if (this.#open.length === 0 || !text.includes("</")) return;
    for (const [, name] of text.matchAll(/`[^`]*`|<\/([\w.-]+)\s*>/g))
      if (name) this.#see({ name, kind: "close" });
  }
}

function verbatimOf(content: string, column: number): Verbatim | undefined {
  const fence = FENCE.exec(content)?.[0];
  if (fence) {
    const ends = (line: string, at: number) =>
      at < column + 4 && line.startsWith(fence) && /^(?:`+|~+)\s*$/.test(line);
    return { column, ends, isFence: true };
  }
  const raw = RAW_HTML.exec(content);
  const ends = (line: string) => line.includes(raw?.[1] ? `</${raw[1]}>` : "-->");
  return raw && !ends(content) ? { column, ends, isFence: false } : undefined;
}

function endOfLine(text: string, from: number): number {
  const end = text.indexOf("\n", from);
  return end < 0 ? text.length : end;
}

/** The column that some spaces and tabs reach. */
function columnAfter(space: string, start = 0): number {
  let column = start;
  for (const character of space) column += character === "\t" ? 4 - (column % 4) : 1;
  return column;
}
