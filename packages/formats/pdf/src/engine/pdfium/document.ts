import type { Engine, EngineDocument } from "../engine.js";
import { drawPage } from "./bitmap.js";
import { readExtras, readLabel, readMetadata, readOutline } from "./catalog.js";
import { type ByteSource, closeFile, type OpenFile, openFile, refreshFile } from "./file.js";
import { readPage } from "./page.js";
import { isCrash } from "./runtime.js";

/** PDFium keeps each stream that it has read, pictures too, until the document closes. */
const PAGES_BETWEEN_REFRESHES = 100;

/** The engine on PDFium. */
export const pdfium = {
  open: async (source: ByteSource, password) =>
    documentOf(await openFile(source, password), source, password),
} satisfies Engine;

function documentOf(
  opened: OpenFile,
  source: ByteSource,
  password: string | undefined,
): Required<EngineDocument> {
  let file = opened;
  let pagesRead = 0;

  /** A crash costs only the step that caused it: the next one opens the file in a new instance. */
  async function attempt<T>(step: () => T): Promise<T | undefined> {
    while (file.runtime.crashed) file = await openFile(source, password);
    try {
      return step();
    } catch (error) {
      if (!isCrash(error)) throw error;
      file.runtime.crashed = true;
      return undefined;
    }
  }

  function fileForPage(): OpenFile {
    if (++pagesRead % PAGES_BETWEEN_REFRESHES === 0) file = refreshFile(file, password);
    return file;
  }

  return {
    pageCount: file.pageCount,
    metadata: async () => (await attempt(() => readMetadata(file.runtime, file.document))) ?? {},
    outline: async () => (await attempt(() => readOutline(file.runtime, file.document))) ?? [],
    extras: async () =>
      (await attempt(() => readExtras(file.runtime, file.document))) ?? { attachments: [], hasXfa: false },
    pageLabel: (page) => attempt(() => readLabel(file.runtime, file.document, page - 1)),
    page: (page) => attempt(() => readPage(fileForPage(), page - 1)),
    bitmap: (page, request) => attempt(() => drawPage(fileForPage(), page - 1, request)),
    async close() {
      if (!file.runtime.crashed) await attempt(() => closeFile(file));
    },
  };
}
