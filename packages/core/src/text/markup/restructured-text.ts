import { LONGEST_TITLE_CHARS, type Markup, type Reading } from "./heading-finder.js";
import { titleSpans } from "./title-spans.js";

const PUNCTUATION = /^[!-/:-@[-`{-~]/;
/** From this length an underline counts although it is shorter than its title, as it does for docutils. */
const SURE_ADORNMENT_CHARS = 4;
/** What starts a list item, a line block, a doctest, a directive, a comment, a target, a field or a grid table. */
const OTHER_BLOCK = /^(?:(?:[-+*•‣⁃|]|>>>|\.\.|__|:[^:\s](?:[^:]*[^:\s])?:)(?: |$)|\+-[-+]+-\+$)/;
const LABEL = /^\.\. +_(?:`([^`]+)`|([^:_][^:]*)):$/;
const TABLE_BORDER = /^=[= ]* =+$/;
const INLINE = new RegExp(
  [
    /\\(?<escaped>.)/,
    /``(?<code>.+?)``/,
    /(?<![\w`])(?::[\w:.+-]+:)?`[~!]?(?<text>[^`]+?)(?: *<(?<href>[^<>`]+)>)?`_{0,2}(?!\w)/,
    /(?<![^\s("'])\*\*(?<bold>[^\s*](?:[^*]*[^\s*])?)\*\*(?!\w)/,
    /(?<![^\s("'])\*(?<italic>[^\s*](?:[^*]*[^\s*\\])?)\*(?![\w*])/,
  ]
    .map((pattern) => pattern.source)
    .join("|"),
  "g",
);

/**
 * Finds section titles as docutils does. They start a block and are not indented, which rules out the bodies of
 * directives and most literal blocks. Each style of adornment gets the next level when it first appears.
 */
export class RestructuredText implements Markup {
  readonly #styles: string[] = [];
  /** In `paragraph`, the next unindented line goes on with the same block. `literal` waits for the block after `::`. */
  #state: "between" | "paragraph" | "literal" | "table" = "between";

  read(line: string, second: string, third: string): Reading {
    if (this.#state === "table") {
      if (second === "" && TABLE_BORDER.test(line)) this.#state = "between";
      return { type: "text" };
    }
    if (line === "") {
      if (this.#state === "paragraph") this.#state = "between";
      return { type: "lead" };
    }
    const isIndented = /^\s/.test(line);
    // A literal block need not be indented if each of its lines starts with punctuation.
    const isQuoted = this.#state === "literal" && PUNCTUATION.test(line);
    const startsBlock = this.#state !== "paragraph" && !isIndented && !isQuoted;
    this.#state = "between";
    if (isIndented) return { type: "text" };
    if (startsBlock && line.length <= LONGEST_TITLE_CHARS) {
      const label = LABEL.exec(line);
      if (label && !/^\s/.test(second)) return { type: "lead", anchor: idOf(label[1] ?? label[2] ?? "") };
      if (OTHER_BLOCK.test(line) && !isAdornment(line)) return { type: "text" };
      const heading = this.#heading(line, second, third);
      if (heading) return heading;
      if (TABLE_BORDER.test(line) && second !== "") this.#state = "table";
    }
    if (this.#state === "between")
      this.#state = second === "" && line.endsWith("::") ? "literal" : "paragraph";
    return { type: "text" };
  }

  #heading(line: string, second: string, third: string): Reading | undefined {
    const hasOverline = isAdornment(line) && third === line;
    const [title, underline] = hasOverline ? [second.trim(), third] : [line, second];
    if (title === "" || title.length > LONGEST_TITLE_CHARS || !isAdornment(underline)) return undefined;
    if (isAdornment(title) && title.length >= SURE_ADORNMENT_CHARS) return undefined;
    if (underline.length < Math.min(title.length, SURE_ADORNMENT_CHARS)) return undefined;
    const style = underline.charAt(0).repeat(hasOverline ? 2 : 1);
    if (!this.#styles.includes(style)) this.#styles.push(style);
    const level = this.#styles.indexOf(style) + 1;
    const content = titleSpans(title, INLINE);
    return { type: "heading", level, content, anchor: undefined, lineCount: hasOverline ? 3 : 2 };
  }
}

function isAdornment(line: string): boolean {
  return PUNCTUATION.test(line) && line === line.charAt(0).repeat(line.length);
}

/** A label as docutils writes it in a URL. Undefined where nothing is left of it. */
function idOf(label: string): string | undefined {
  const ascii = label
    .toLowerCase()
    .normalize("NFKD")
    .replace(/\P{ASCII}/gu, "");
  return ascii.replace(/[^a-z\d]+/g, "-").replace(/^[-\d]+|-$/g, "") || undefined;
}
