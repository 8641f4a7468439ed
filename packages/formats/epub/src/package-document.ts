import { type Metadata, type ReadContext, ReaderError } from "@citable/core";
import { type Container, damageOf, resolveHref } from "./container.js";
import { type Element, findAll, readXml, textOf } from "./xml.js";

/** A file that the manifest lists. */
export interface Item {
  /** As written, relative to the package document. */
  href: string;
  path: string;
  mediaType: string;
}

/** One place in the reading order. `item` is unset when the manifest lacks its id. */
export interface SpineItem {
  id: string;
  item: Item | undefined;
  isLinear: boolean;
}

/** What the package document says. */
export interface Book {
  metadata: Metadata;
  spine: SpineItem[];
  nav: Item | undefined;
  ncx: Item | undefined;
}

/** Reads the package document of the book's first rendition. */
export async function readBook(container: Container, context: ReadContext): Promise<Book> {
  const path = await packagePath(container, context);
  const root = await readXml(await container.open(path), context);
  const manifest = findAll(root, "item");
  const byId = new Map(manifest.map((element) => [element.attributes.id, element]));
  const itemOf = (element: Element | undefined): Item | undefined => {
    const { href, "media-type": mediaType = "" } = element?.attributes ?? {};
    if (!href) return undefined;
    const target = resolveHref(path, href).path;
    return { href, path: container.find(target) ?? target, mediaType };
  };
  const spine = findAll(root, "itemref").map(({ attributes: { idref = "", linear } }) => {
    const choices = withFallbacks(idref, byId).map(itemOf);
    return {
      id: idref,
      item: choices.find((item) => item && isMarkup(item)) ?? choices[0],
      isLinear: linear !== "no",
    };
  });
  if (spine.length === 0) throw new ReaderError("corrupt", `The package document ${path} lists no chapters.`);
  return {
    metadata: metadataOf(findAll(root, "metadata")[0]),
    spine,
    nav: itemOf(manifest.find(({ attributes }) => attributes.properties?.split(/\s+/).includes("nav"))),
    ncx: itemOf(manifest.find(({ attributes }) => attributes["media-type"] === "application/x-dtbncx+xml")),
  };
}

/** Whether an item is a page of text, by its media type or, since that is often wrong, its name. */
export function isMarkup({ mediaType, path }: Item): boolean {
  return /html|svg|dtbook|oeb1-document/.test(mediaType) || /\.(x?html?|xml)$/i.test(path);
}

/** Real chains have a link or two. This ends one that loops. */
const LONGEST_CHAIN = 8;

function withFallbacks(id: string, byId: Map<string | undefined, Element>): Element[] {
  const chain: Element[] = [];
  for (
    let item = byId.get(id);
    item && chain.length < LONGEST_CHAIN;
    item = byId.get(item.attributes.fallback ?? "")
  )
    chain.push(item);
  return chain;
}

async function packagePath(container: Container, context: ReadContext): Promise<string> {
  let named: string | undefined;
  let damage = "META-INF/container.xml names none that exists.";
  try {
    const root = await readXml(await container.open("META-INF/container.xml"), context);
    named = container.find(resolveHref("", findAll(root, "rootfile")[0]?.attributes["full-path"] ?? "").path);
  } catch (error) {
    damage = damageOf(error);
  }
  const path = named ?? container.names.find((name) => /\.opf$/i.test(name) && !name.startsWith("__MACOSX/"));
  if (!path) throw new ReaderError("corrupt", `The file has no EPUB package document. ${damage}`);
  return path;
}

function metadataOf(metadata: Element | undefined): Metadata {
  const all = (name: string) => findAll(metadata, name).map(textOf).filter(Boolean);
  const dates = findAll(metadata, "date");
  const isChange = (date: Element) => date.attributes["opf:event"] === "modification";
  const modified = findAll(metadata, "meta").find((meta) => meta.attributes.property === "dcterms:modified");
  const properties = Object.fromEntries(
    ["identifier", "publisher", "rights"].flatMap((name) =>
      all(name)
        .slice(0, 1)
        .map((value) => [name, value]),
    ),
  );
  return {
    title: all("title")[0],
    author: all("creator").join("; "),
    language: all("language")[0],
    description: all("description")[0]
      ?.replace(/<\/?[a-z][^<>]*>/gi, " ")
      .replace(/ +/g, " "),
    keywords: all("subject").join("; "),
    created: isoDate(dates.find((date) => !isChange(date))),
    modified: isoDate(modified ?? dates.find(isChange)),
    properties: Object.keys(properties).length > 0 ? properties : undefined,
  };
}

function isoDate(element: Element | undefined): string | undefined {
  return /^\d{4}(-\d\d(-\d\d(T[\d:.+Z-]+)?)?)?$/.exec(textOf(element))?.[0];
}
