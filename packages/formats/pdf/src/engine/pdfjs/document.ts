import type { Source } from "@citable/core";
import type { PDFDocumentProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import type { Engine } from "../engine.js";
import { corruptError, lockedError, passwordError } from "../refusals.js";
import { readExtras, readMetadata, readOutline } from "./catalog.js";
import { type Library, loadLibrary } from "./library.js";
import { readPage } from "./page.js";

/** pdf.js keeps each font and shared picture until it is told to drop them. */
const PAGES_BETWEEN_CLEANUPS = 50;

/** The engine on pdf.js. */
export const pdfjs: Engine = {
  async open(source, password) {
    const { library, folder } = await loadLibrary();
    const document = await load(library, folder, source, password);
    const labels = await document.getPageLabels().catch(() => null);
    let pagesRead = 0;
    return {
      pageCount: document.numPages,
      metadata: () => readMetadata(document).catch(() => ({})),
      outline: () => readOutline(document).catch(() => []),
      extras: () => readExtras(document).catch(() => ({ attachments: [], hasXfa: false })),
      pageLabel: async (page) => labels?.[page - 1]?.trim() || undefined,
      async page(number) {
        try {
          if (++pagesRead % PAGES_BETWEEN_CLEANUPS === 0) await document.cleanup();
          return await readPage(library, await document.getPage(number));
        } catch {
          return undefined;
        }
      },
      close: () => document.destroy(),
    };
  },
};

async function load(
  library: Library,
  folder: string,
  source: Source,
  password: string | undefined,
): Promise<PDFDocumentProxy> {
  const task = library.getDocument({
    // A copy, since pdf.js detaches the buffer that it is given.
    data: new Uint8Array(await source.bytes()),
    verbosity: library.VerbosityLevel.ERRORS,
    isEvalSupported: false,
    useWorkerFetch: false,
    useSystemFonts: false,
    // Spares the work of turning each glyph into a path. Nothing is drawn, so no font is ever installed.
    disableFontFace: false,
    fontExtraProperties: true,
    cMapUrl: `${folder}/cmaps/`,
    standardFontDataUrl: `${folder}/standard_fonts/`,
    wasmUrl: `${folder}/wasm/`,
  });
  // One password may be given for a whole folder, so it is offered only to a file that asks.
  task.onPassword = (answer: (secret: string | Error) => void, reason: number) =>
    answer(
      password && reason === library.PasswordResponses.NEED_PASSWORD ? password : new Error("No password"),
    );
  try {
    return await task.promise;
  } catch (error) {
    await task.destroy();
    if (!(error instanceof Error)) throw corruptError(error);
    if (error.name === "PasswordException") throw passwordError(password);
    throw /encryption/.test(error.message) ? lockedError() : corruptError(error);
  }
}
