import type { ReadContext } from "@citable/core";
import { type Container, damageOf, resolveHref } from "./container.js";
import type { Book } from "./package-document.js";
import { childrenOf, type Element, findAll, readXml, textOf } from "./xml.js";

/** A line of the table of contents. */
export interface Entry {
  title: string;
  /** The titles of the entries above it, outermost first. */
  parents: readonly string[];
  fragment: string;
}

type Line = Omit<Entry, "fragment"> & { href: string | undefined };

/** The table of contents by the file that each entry leads to: from the navigation document, or else the NCX. */
export async function readContents(
  { nav, ncx }: Pick<Book, "nav" | "ncx">,
  container: Container,
  context: ReadContext,
): Promise<Map<string, Entry[]>> {
  const byFile = new Map<string, Entry[]>();
  for (const item of [nav, ncx]) {
    if (!item || byFile.size > 0) continue;
    try {
      const root = await readXml(await container.open(item.path), context, item === nav);
      for (const { href, title, parents } of item === nav ? navLines(tocOf(root), []) : ncxLines(root, [])) {
        if (!href || !title) continue;
        const { path, fragment } = resolveHref(item.path, href);
        const name = container.find(path) ?? path;
        const entries = byFile.get(name) ?? [];
        entries.push({ title, parents, fragment });
        byFile.set(name, entries);
      }
    } catch (error) {
      context.warn("damaged_part", `${damageOf(error)} Chapter titles from it are lost.`);
    }
  }
  return byFile;
}

function tocOf(root: Element): Element | undefined {
  const navs = findAll(root, "nav");
  return (
    navs.find(({ attributes }) => /\btoc\b/.test(attributes["epub:type"] ?? attributes.role ?? "")) ?? navs[0]
  );
}

function navLines(parent: Element | undefined, parents: readonly string[]): Line[] {
  return findAll(parent, "li").flatMap((item) => {
    const label = childrenOf(item).find(({ name }) => name !== "ol" && name !== "ul");
    const title = textOf(label);
    const href = label?.attributes.href ?? findAll(label, "a")[0]?.attributes.href;
    return [{ title, parents, href }, ...navLines(item, title ? [...parents, title] : parents)];
  });
}

function ncxLines(parent: Element, parents: readonly string[]): Line[] {
  return findAll(parent, "navpoint").flatMap((point) => {
    const child = (name: string) => childrenOf(point).find((element) => element.name === name);
    const title = textOf(child("navlabel"));
    const href = child("content")?.attributes.src;
    return [{ title, parents, href }, ...ncxLines(point, title ? [...parents, title] : parents)];
  });
}
