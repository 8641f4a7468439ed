import { TABLE_PARTS } from "../parse/elements.js";
import type { Closer } from "../parse/open-elements.js";
import { type Element, hasClass } from "../style/cascade.js";
import type { Flow } from "./flow.js";

/** How Pygments, Rouge, Chroma, Prism, highlight.js, CodeRay, SyntaxHighlighter and their like mark line numbers. */
const LINE_NUMBER =
  /^(?:lnt?|gl|gutter|rouge-gutter|blob-num|hljs-ln-(?:n|numbers)|(?:[\w-]*[-_])?line[-_]?(?:nos?|nodiv|nums?|numbers?)(?:-rows|-wrapper)?)$/i;
/** Outside `<pre>`, a verse's or a statute's line numbers have the same names, and are cited. */
const GUTTER = /^(?:linenos|linenodiv|gutter|rouge-gutter|blob-num|hljs-ln-numbers|line-numbers-wrapper)$/;
/** Tables with a row for each line of code: highlight.js's and GitHub's. */
const CODE_TABLE = /^(?:hljs-ln|js-file-line-container|tab-size)$/;
/** Pygments, when told to use no classes. */
const PADDED_NUMBER = /padding-left: 5px; padding-right: 5px/;
/** Highlighters wrap `<pre>` in a table and a `<div>` or two, and name the language on any of them. */
const FARTHEST_WRAPPER = 8;
const NO_LANGUAGE = /^(?:default|none|text|plaintext)$/;

/** Takes line numbers out of code, and reads a table with a row for each line as one block. */
export class Listings {
  #gutters = 0;
  #inTable = false;
  #inCell = false;

  /** Whether text is a line's number, or the space between the tags of a table of lines. */
  passesOver(text: string): boolean {
    if (this.#gutters > 0 && !/[^\d\s:.|]/.test(text)) return true;
    return this.#inTable && !this.#inCell && text.trim() === "";
  }

  openGutter(element: Element, flow: Flow): Closer {
    if (!holdsLineNumbers(element, flow.role.type === "code")) return undefined;
    this.#gutters++;
    return () => void this.#gutters--;
  }

  /** Whether an element is a table of lines, or a part of one. */
  takes(element: Element): boolean {
    if (element.name === "table") return this.#inTable || hasClass(element, CODE_TABLE);
    return this.#inTable && TABLE_PARTS.has(element.name);
  }

  openTablePart(element: Element, flow: Flow): Closer {
    const { name, attributes } = element;
    if (name === "tr") {
      const { length } = flow;
      // An empty line's cell holds nothing, or a newline of its own.
      return () => {
        if (flow.length === length || !flow.atLineStart) flow.lineBreak();
      };
    }
    if (name === "td" || name === "th") {
      this.#inCell = true;
      return () => {
        this.#inCell = false;
      };
    }
    if (this.#inTable) return undefined;
    this.#inTable = true;
    const language = attributes["data-tagsearch-lang"]?.toLowerCase() ?? languageOf(element);
    const close = flow.role.type === "code" ? undefined : flow.enter({ type: "code", language });
    return () => {
      this.#inTable = false;
      close?.();
    };
  }
}

function holdsLineNumbers(element: Element, inCode: boolean): boolean {
  const { name, css, attributes } = element;
  if (!inCode) {
    const mayBeGutter = name === "td" || (name === "div" && !element.classes.includes("gutter"));
    return mayBeGutter && hasClass(element, GUTTER);
  }
  // On the whole block, a class such as Prism's `line-numbers` only asks for numbers.
  if (name !== "span" && name !== "a" && name !== "td") return false;
  return (
    css.unselectable === true || hasClass(element, LINE_NUMBER) || PADDED_NUMBER.test(attributes.style ?? "")
  );
}

/** The language that a highlighter's class or attribute names, on an element or on what wraps it. */
export function languageOf(element: Element): string | undefined {
  const own = namedLanguage(
    element,
    /(?:^|\s)(?:language-|lang-|brush:\s*|sourceCode\s+(?:numberSource\s+)?)([\w+#-]+)/,
  );
  if (own) return own;
  let wrapper = element.parent;
  for (let step = 0; wrapper && step < FARTHEST_WRAPPER; step++, wrapper = wrapper.parent) {
    // Elsewhere, `language-en` or `data-lang` is the language of the page.
    if (wrapper.name !== "code" && !hasClass(wrapper, /^highlight/)) continue;
    const named = namedLanguage(
      wrapper,
      /(?:^|\s)(?:language-|highlight-source-|highlight-(?=\S+ notranslate))([\w+#-]+)/,
    );
    if (named) return NO_LANGUAGE.test(named) ? undefined : named;
  }
  return undefined;
}

function namedLanguage({ attributes }: Element, inClass: RegExp): string | undefined {
  return inClass.exec(attributes.class ?? "")?.[1] ?? attributes["data-lang"] ?? attributes["data-language"];
}
