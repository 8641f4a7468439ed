import { type ReadContext, ReaderError, readText, type Source } from "@citable/core";
import { Parser } from "htmlparser2";
import { contextFor } from "./container.js";

/** Far deeper than any table of contents, and shallow enough to walk by recursion. */
const DEEPEST = 256;

/** An element, named in lower case without its prefix. */
export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: (Element | string)[];
}

/** One of a book's small describing files as a tree. XHTML may use HTML's named characters. */
export async function readXml(source: Source, context: ReadContext, isXhtml = false): Promise<Element> {
  const root: Element = { name: "", attributes: {}, children: [] };
  const open = [root];
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        const element = { name: name.slice(name.indexOf(":") + 1).toLowerCase(), attributes, children: [] };
        open.at(-1)?.children.push(element);
        if (open.push(element) > DEEPEST)
          throw new ReaderError("corrupt", `The entry ${source.path} nests more than ${DEEPEST} deep.`);
      },
      onclosetag: () => void (open.length > 1 && open.pop()),
      ontext: (text) => void open.at(-1)?.children.push(text),
    },
    { xmlMode: !isXhtml, recognizeSelfClosing: true },
  );
  const head = Buffer.from(await source.read(0, 200)).toString("latin1");
  const declaredEncoding = /encoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1];
  for await (const text of readText(source, contextFor(source.path, context), { declaredEncoding }))
    parser.write(text);
  parser.end();
  return root;
}

/** The elements directly within one. */
export function childrenOf(element: Element): Element[] {
  return element.children.filter((child) => typeof child !== "string");
}

/** The outermost elements of a name within one, in order. */
export function findAll(element: Element | undefined, name: string): Element[] {
  if (!element) return [];
  return childrenOf(element).flatMap((child) => (child.name === name ? [child] : findAll(child, name)));
}

/** An element's text on one line. */
export function textOf(element: Element | undefined): string {
  const all = (node: Element | string): string =>
    typeof node === "string" ? node : node.name === "br" ? " " : node.children.map(all).join("");
  return element ? all(element).replace(/\s+/g, " ").trim() : "";
}
