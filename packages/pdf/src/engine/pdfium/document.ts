import { ReaderError } from "@citable/core";
import type { Engine, EngineDocument } from "../engine.js";
import { readMetadata, readOutline } from "./catalog.js";
import { openForm } from "./form.js";
import { readPage } from "./page.js";
import { type Runtime, retireRuntime, sharedRuntime } from "./runtime.js";

const ERROR_PASSWORD = 4;
const ERROR_SECURITY = 5;

/** The engine on PDFium. */
export const pdfium: Engine = {
  async open(source, password) {
    const runtime = await sharedRuntime();
    // PDFium reads synchronously and a source does not, so the whole file goes into PDFium's memory.
    const file = runtime.allocate(source.size);
    try {
      let size = 0;
      for await (const piece of source.stream()) {
        const fitting = piece.subarray(0, source.size - size);
        runtime.bytes(file + size, fitting.length).set(fitting);
        size += fitting.length;
      }
      return documentOf(runtime, load(runtime, file, size, password), file);
    } catch (error) {
      runtime.api.free(file);
      if (!isCrash(error)) throw error;
      retireRuntime();
      throw new ReaderError("corrupt", "The PDF is damaged: the PDF engine failed on it.", { cause: error });
    }
  },
};

function load(runtime: Runtime, file: number, size: number, password: string | undefined): number {
  const { api } = runtime;
  const attempt = (secret: string) =>
    runtime.withString(secret, (at) => api.FPDF_LoadMemDocument(file, size, at));
  // One password may be given for a whole folder, in which some files open without any.
  const handle = attempt("") || (password ? attempt(password) : 0);
  if (handle) return handle;
  switch (api.FPDF_GetLastError()) {
    case ERROR_PASSWORD:
      throw new ReaderError(
        "encrypted",
        password
          ? "The PDF is encrypted, and the password given is wrong."
          : "The PDF is encrypted and needs a password. Give it with the password option.",
      );
    case ERROR_SECURITY:
      throw new ReaderError(
        "encrypted",
        "The PDF is locked by a certificate or DRM, which no password opens.",
      );
    default:
      throw new ReaderError("corrupt", "The file is not a PDF, or is too damaged or cut short to open.");
  }
}

function documentOf(runtime: Runtime, handle: number, file: number): EngineDocument {
  const { api } = runtime;
  const form = openForm(runtime, handle);
  return {
    pageCount: api.FPDF_GetPageCount(handle),
    metadata: async () => readMetadata(runtime, handle),
    outline: async () => readOutline(runtime, handle),
    pageLabel: async (page) =>
      runtime.text((buffer, size) => api.FPDF_GetPageLabel(handle, page - 1, buffer, size)).trim() ||
      undefined,
    async page(page) {
      try {
        return readPage(runtime, handle, page - 1, form);
      } catch (error) {
        if (!isCrash(error)) throw error;
        retireRuntime();
        return undefined;
      }
    },
    async close() {
      form?.close();
      api.FPDF_CloseDocument(handle);
      api.free(file);
    },
  };
}

/** Whether WebAssembly trapped. */
function isCrash(error: unknown): boolean {
  return error instanceof Error && error.name === "RuntimeError";
}
