import { decodeHTMLStrict } from "entities/decode";
import { Parser } from "htmlparser2";
import { type Element, newElement, textOf } from "./element.js";
import { isBlock, PARAGRAPHS, PREFORMATTED } from "./vocabulary.js";

/** Closing tags, since text that only mentions `<p>` has none. */
const HTML =
  /<\/(?:p|div|span|a|b|i|em|strong|li|td|h[1-6]|pre|code|font|blockquote)>|<br ?\/?>|<img\s[^<>]*src=/i;
const KEPT_ATTRIBUTES = new Set(["href", "alt", "colspan", "rowspan"]);
/** Deeper HTML is left as the text that it is. */
const DEEPEST = 100;

/** If the element's text is HTML, makes that its children. In a feed, HTML's entities alone are sign enough. */
export function unescapeHtml(holder: Element, inFeed: boolean): void {
  const { local } = holder;
  if (PREFORMATTED.has(local) || PARAGRAPHS.has(local) || local === "code" || local === "literal") return;
  const text = textOf(holder);
  if (HTML.test(text)) parseInto(holder, text);
  else if (inFeed && text.includes("&")) holder.children = [decodeHTMLStrict(text)];
}

function parseInto(holder: Element, html: string): void {
  const top: Element = { ...holder, children: [] };
  const open = [top];
  let tooDeep = false;
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const element = {
        ...newElement(name, holder, holder.startLine),
        endLine: holder.endLine,
        escaped: true,
      };
      element.attributes = Object.entries(attributes).filter(
        ([key, value]) => KEPT_ATTRIBUTES.has(key) && value !== "" && !value.startsWith("data:"),
      );
      if (name !== "script" && name !== "style") open.at(-1)?.children.push(element);
      tooDeep ||= open.push(element) > DEEPEST;
      if (tooDeep) parser.pause();
    },
    ontext: (text) => void open.at(-1)?.children.push(text),
    onclosetag() {
      const closed = open.length > 1 ? open.pop() : undefined;
      const parent = open.at(-1);
      if (closed && parent && isBlock(closed)) parent.holdsBlocks = true;
    },
  });
  parser.end(html);
  if (tooDeep) return;
  holder.children = top.children;
  holder.holdsBlocks = top.holdsBlocks;
}
