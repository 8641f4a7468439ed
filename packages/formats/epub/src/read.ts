import {
  type Block,
  type ContentBlock,
  type ReadContext,
  ReaderError,
  type Source,
  type Warning,
} from "@citable/core";
import { readChapter } from "@citable/html";
import { type Chapter, Chapters } from "./chapters.js";
import { type Container, contextFor, damageOf, openContainer } from "./container.js";
import { readContents } from "./contents.js";
import { encryptedFiles } from "./encryption.js";
import { attachNotes } from "./notes.js";
import { type Item, isMarkup, readBook } from "./package-document.js";

/** The blocks of a book, in spine order. */
export async function* readEpub(source: Source, context: ReadContext): AsyncIterable<Block> {
  const container = await openContainer(source, context);
  const encrypted = await encryptedFiles(container, context);
  const book = await readBook(container, context);
  const locked = book.spine.filter(({ item }) => encrypted.has(item?.path));
  // Shops leave the cover or title page open, which does not make the book readable.
  if (locked.length * 2 >= book.spine.length)
    throw new ReaderError(
      "encrypted",
      "The book is protected by DRM. Get a copy without it from the publisher.",
    );
  context.setMetadata(book.metadata);
  const open = (item: Item | undefined) => (encrypted.has(item?.path) ? undefined : item);
  const contents = await readContents({ nav: open(book.nav), ncx: open(book.ncx) }, container, context);
  const chapters = new Chapters();
  const seen = new Set<string>();

  for (const { id, item, isLinear } of book.spine) {
    context.throwIfAborted();
    if (!item) {
      yield {
        type: "warning",
        code: "damaged_part",
        message: `The spine names "${id}", which the manifest lacks.`,
      };
      continue;
    }
    if (seen.has(item.path)) continue;
    seen.add(item.path);
    const result = encrypted.has(item.path)
      ? { code: "encrypted", message: `The chapter ${item.href} is protected by DRM.` }
      : await blocksOf(item, container, context);
    if ("blocks" in result) {
      // Many books give every file the book's title.
      const title = result.title === book.metadata.title ? undefined : result.title;
      const entries = contents.get(item.path) ?? [];
      const chapter = { href: item.href, blocks: result.blocks, entries, isLinear, title };
      for (const block of chapters.place(chapter)) yield block;
    } else yield { type: "warning", ...result, location: { pointer: item.href } };
  }
}

async function blocksOf(
  item: Item,
  container: Container,
  context: ReadContext,
): Promise<Pick<Chapter, "blocks" | "title"> | Warning> {
  if (!isMarkup(item))
    return {
      code: "unsupported_content",
      message: `The chapter ${item.href} is ${item.mediaType || "of no stated type"}, not text.`,
    };
  const blocks: ContentBlock[] = [];
  let title: string | undefined;
  const setPathTitle = (own: string) => {
    title = own;
  };
  try {
    const chapter = await container.open(item.path);
    for await (const block of readChapter(chapter, { ...contextFor(item.href, context), setPathTitle }))
      blocks.push(block);
  } catch (error) {
    return { code: "damaged_part", message: damageOf(error) };
  }
  return { blocks: attachNotes(blocks, item.path), title };
}
