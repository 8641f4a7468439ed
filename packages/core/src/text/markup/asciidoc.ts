import { LONGEST_TITLE_CHARS, type Markup, type Reading } from "./heading-finder.js";
import { titleSpans } from "./title-spans.js";

/** Opens a listing, literal, example, sidebar, quote, passthrough, comment or open block, or a table. */
const DELIMITER = /^(?:([-.=*_+/])\1{3,}|--|[|,:!]={3,}|```(?!`).*)$/;
const ONE_LINE_TITLE = /^(={1,6}|#{1,6})[ \t]+(\S.*?)(?:[ \t]\1)?$/;
/** The underlines of the older, two-line titles, by level. */
const UNDERLINES = "=-~^+";
const BLOCK_ATTRIBUTES = /^\[(?:[\p{L}\d_.#%{,"'].*|\[[^\]]+\])?\]$/u;
const ANCHOR = /^\[\[([^\],]+)|^\[[\w.%-]*#([^\].%,]+)|[[, ]id=["']?([^\]"',]+)/;
const ANCHOR_IN_TITLE = /(?<!\\)\[\[([\p{L}_:][\p{L}\d_:.-]*)(?:,[^\]]*)?\]\]/u;
/** Styles that make what follows something other than a section, even if it is written like one. */
const NO_SECTION = /^\[(discrete|float|source|listing|literal|verse|comment|pass)\b/;
const ATTRIBUTE_ENTRY = /^:(!?\w[\w-]*!?):(?:[ \t]+(.*))?$/;
/** A comment or a preprocessor directive, which neither starts nor ends a block. */
const ASIDE = /^(?:\/\/(?!\/)|(?:ifn?def|ifeval|endif)::.*\]$)/;
/** A block's title, a block macro or a break: the next line starts a block. */
const WHOLE_LINE_BLOCK = /^(?:\.\.?[^\s.].*|\w[\w-]*::\S*\[.*\]|'{3,}|<{3,})$/;
/** More than a document sets. */
const MOST_ATTRIBUTES = 10_000;
/** The attributes that every document has, which write characters that would be markup or are hard to type. */
const CHARACTERS = {
  nbsp: "\u00a0",
  sp: " ",
  empty: "",
  zwsp: "",
  plus: "+",
  cpp: "C++",
  amp: "&",
  lt: "<",
  gt: ">",
};
const INLINE = new RegExp(
  [
    /\\(?<escaped>[*_`{[])/,
    /(?<![\w`"'])`\+?(?<code>[^\s`](?:[^`]*?[^\s`])??)\+?`(?!\w)/,
    /(?:link:|xref:|(?=https?:))(?<href>[^\s[]+)\[(?<text>[^\]]+?)\^?\]/,
    /(?<![\w*])\*{1,2}(?<bold>[^\s*](?:[^*]*[^\s*])?)\*{1,2}(?![\w*])/,
    /(?<!\w)_(?<italic>[^\s_](?:[^_]*[^\s_])?)_(?!\w)/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "g",
);

/** Finds section titles as Asciidoctor does: at the start of a block, and outside every delimited block. */
export class AsciiDoc implements Markup {
  readonly #attributes = new Map(Object.entries(CHARACTERS));
  /** The line that will close the delimited block. */
  #closer: string | undefined;
  #isInParagraph = false;
  /** From the document's title to the next blank line. Attributes may be set there after the author's line. */
  #isInHeader = false;
  /** The style of the next block, if it rules out a section. */
  #style: string | undefined;
  #levelOffset = 0;

  read(line: string, second: string): Reading {
    if (this.#closer !== undefined) {
      if (line === this.#closer) this.#closer = undefined;
      return { type: "text" };
    }
    const isShort = line.length <= LONGEST_TITLE_CHARS;
    if (isShort && ASIDE.test(line)) return { type: "text" };
    const startsBlock = !this.#isInParagraph;
    this.#isInParagraph = false;
    this.#isInHeader &&= line !== "";
    if (line === "") return { type: "lead" };
    if (isShort && this.#isInHeader && this.#setsAttribute(line)) return { type: "text" };
    if (isShort && BLOCK_ATTRIBUTES.test(line)) {
      this.#style = NO_SECTION.exec(line)?.[1] ?? this.#style;
      return { type: "lead", anchor: ANCHOR.exec(this.#substituted(line))?.slice(1).find(Boolean) };
    }
    const style = this.#style;
    this.#style = undefined;
    if (isShort && DELIMITER.test(line)) {
      this.#closer = line.startsWith("```") ? "```" : line;
    } else if (!startsBlock || !isShort) {
      this.#isInParagraph = true;
    } else if (!this.#setsAttribute(line) && !WHOLE_LINE_BLOCK.test(line)) {
      const title = oneLineTitle(line) ?? twoLineTitle(line, second);
      if (title && !style) return this.#heading(title);
      const isDiscrete = style === "discrete" || style === "float";
      // A discrete heading's underline opens no block, so it is passed over as the end of one.
      if (title?.lineCount === 2 && isDiscrete) this.#closer = second;
      else this.#isInParagraph = !(title && isDiscrete);
    }
    return { type: "text" };
  }

  #setsAttribute(line: string): boolean {
    const [, name, value = ""] = ATTRIBUTE_ENTRY.exec(line) ?? [];
    if (name === undefined) return false;
    if (name.replace("!", "") === "leveloffset")
      this.#levelOffset = (/^[+-]/.test(value) ? this.#levelOffset : 0) + (Number.parseInt(value, 10) || 0);
    else if (name.includes("!")) this.#attributes.delete(name.replace("!", ""));
    else if (this.#attributes.size < MOST_ATTRIBUTES) this.#attributes.set(name, this.#substituted(value));
    return true;
  }

  /** With the attributes that this file has set. Left as it is if they would make it longer than any title. */
  #substituted(text: string): string {
    const whole = text.replace(
      /(?<!\\)\{([\w-]+)\}/g,
      (written, name) => this.#attributes.get(name) ?? written,
    );
    return whole.length > LONGEST_TITLE_CHARS ? text : whole;
  }

  #heading({ text, level, lineCount }: Title): Reading {
    const title = this.#substituted(text);
    this.#isInHeader = level === 1;
    return {
      type: "heading",
      level: Math.max(1, level + this.#levelOffset),
      content: titleSpans(title.replace(ANCHOR_IN_TITLE, ""), INLINE),
      anchor: ANCHOR_IN_TITLE.exec(title)?.[1],
      lineCount,
    };
  }
}

interface Title {
  text: string;
  level: number;
  lineCount: number;
}

function oneLineTitle(line: string): Title | undefined {
  const [, marks, text] = ONE_LINE_TITLE.exec(line) ?? [];
  return marks && text ? { text, level: marks.length, lineCount: 1 } : undefined;
}

/** The underline is as long as the title, give or take one. "Run:" above four dashes introduces a listing. */
function twoLineTitle(text: string, underline: string): Title | undefined {
  if (Math.abs(text.length - underline.length) > 1 || underline.length < 2) return undefined;
  const level = UNDERLINES.indexOf(underline.charAt(0)) + 1;
  if (level === 0 || underline !== underline.charAt(0).repeat(underline.length)) return undefined;
  if (/^[\s.]|^[*-]+ /.test(text) || !/[\p{L}\d]/u.test(text)) return undefined;
  return text.endsWith(":") && underline.length === 4 ? undefined : { text, level, lineCount: 2 };
}
