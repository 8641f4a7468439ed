import type { Source } from "@citable/core";
import { corruptError, lockedError, passwordError } from "../refusals.js";
import { isCrash, type Runtime, sharedRuntime } from "./runtime.js";
import { mayHaveUserUnits } from "./user-unit.js";

const ERROR_PASSWORD = 4;
const ERROR_SECURITY = 5;

/** What PDFium needs of a source. */
export type ByteSource = Pick<Source, "size" | "stream">;

/** A file's bytes in one instance of PDFium. */
interface Bytes {
  runtime: Runtime;
  pointer: number;
  size: number;
  /** Some page may have a unit other than the point. */
  hasUserUnits: boolean;
}

/** A file that is open in one instance of PDFium. `form` and `formInfo` are 0 when it has no form. */
export interface OpenFile extends Bytes {
  document: number;
  pageCount: number;
  form: number;
  formInfo: number;
}

/** Opens a file in the shared instance. */
export async function openFile(source: ByteSource, password: string | undefined): Promise<OpenFile> {
  const runtime = await sharedRuntime();
  // PDFium reads synchronously and a source does not, so the whole file goes into PDFium's memory.
  const pointer = runtime.allocate(source.size);
  try {
    let size = 0;
    for await (const piece of source.stream()) {
      const fitting = piece.subarray(0, source.size - size);
      runtime.bytes(pointer + size, fitting.length).set(fitting);
      size += fitting.length;
    }
    if (runtime.crashed) return openFile(source, password);
    return parse(
      { runtime, pointer, size, hasUserUnits: mayHaveUserUnits(runtime.bytes(pointer, size)) },
      password,
    );
  } catch (error) {
    if (isCrash(error)) runtime.crashed = true;
    if (!runtime.crashed) runtime.api.free(pointer);
    throw isCrash(error) ? corruptError(error) : error;
  }
}

/** Opens the same bytes afresh, which frees every object that PDFium has parsed from them and kept. */
export function refreshFile(file: OpenFile, password: string | undefined): OpenFile {
  const fresh = parse(file, password);
  closeDocument(file);
  return fresh;
}

/** Frees all that a file holds. */
export function closeFile(file: OpenFile): void {
  closeDocument(file);
  file.runtime.api.free(file.pointer);
}

function parse({ runtime, pointer, size, hasUserUnits }: Bytes, password: string | undefined): OpenFile {
  const { api } = runtime;
  const attempt = (secret: string) =>
    runtime.withString(secret, (at) => api.FPDF_LoadMemDocument(pointer, size, at));
  // One password may be given for a whole folder, in which some files open without any.
  const document = attempt("") || (password ? attempt(password) : 0);
  if (!document) {
    const error = api.FPDF_GetLastError();
    if (error === ERROR_PASSWORD) throw passwordError(password);
    throw error === ERROR_SECURITY ? lockedError() : corruptError();
  }
  const formInfo = api.FPDF_GetFormType(document) && api.PDFiumExt_OpenFormFillInfo();
  const form = formInfo && api.PDFiumExt_InitFormFillEnvironment(document, formInfo);
  return {
    runtime,
    pointer,
    size,
    hasUserUnits,
    document,
    pageCount: api.FPDF_GetPageCount(document),
    form,
    formInfo,
  };
}

function closeDocument({ runtime: { api }, document, form, formInfo }: OpenFile): void {
  if (form) api.PDFiumExt_ExitFormFillEnvironment(form);
  if (formInfo) api.PDFiumExt_CloseFormFillInfo(formInfo);
  api.FPDF_CloseDocument(document);
}
