import { ReaderError } from "@citable/core";
import { init, type WrappedPdfiumModule } from "@embedpdf/pdfium";
import type { Matrix } from "../../geometry/matrix.js";
import type { Rect } from "../../geometry/rect.js";
import { readWasm } from "./wasm.js";

/** PDFium's C functions as WebAssembly exports them. The package's wrappers cost many times the call. */
type Exports = Record<
  Exclude<keyof WrappedPdfiumModule, "pdfium"> | "malloc" | "free",
  (...values: number[]) => number
> & { memory: { buffer: ArrayBuffer } };

const SCRATCH_BYTES = 1024;

/** One instance of PDFium, and the means to pass values through its memory. */
export class Runtime {
  readonly api: Exports;
  /** Room for the results of one call. */
  readonly scratch: number;
  /** A crash leaves the memory in doubt, so that nothing more may be asked of this instance. */
  crashed = false;
  #floats = new Float32Array(0);
  #doubles = new Float64Array(0);
  #integers = new Int32Array(0);

  constructor(api: Exports) {
    this.api = api;
    api.PDFiumExt_Init();
    this.scratch = this.allocate(SCRATCH_BYTES + 4);
  }

  /** Reserves memory, which the caller frees. */
  allocate(size: number): number {
    const pointer = size < 2 ** 31 ? this.api.malloc(size) >>> 0 : 0;
    if (!pointer) throw new ReaderError("too_large", "The PDF does not fit in the PDF engine's memory.");
    return pointer;
  }

  /** A view that holds until the next call, which may move the memory. */
  bytes(pointer: number, length: number): Buffer {
    return Buffer.from(this.api.memory.buffer, pointer, length);
  }

  /** The nth float in the scratch area. */
  float(index: number): number {
    // A view is emptied when the memory grows.
    if (!this.#floats.length) this.#floats = new Float32Array(this.api.memory.buffer, this.scratch, 8);
    return this.#floats[index] ?? 0;
  }

  /** Whether the scratch area starts with these floats. */
  hasFloats(values: readonly number[]): boolean {
    if (this.float(0) !== values[0]) return false;
    for (let at = 1; at < values.length; at++) if (this.#floats[at] !== values[at]) return false;
    return true;
  }

  /** The nth double in the scratch area. */
  double(index: number): number {
    if (!this.#doubles.length) this.#doubles = new Float64Array(this.api.memory.buffer, this.scratch, 4);
    return this.#doubles[index] ?? 0;
  }

  /** The nth integer in the scratch area. */
  integer(index: number): number {
    if (!this.#integers.length) this.#integers = new Int32Array(this.api.memory.buffer, this.scratch, 4);
    return this.#integers[index] ?? 0;
  }

  /** The two opposite corners in the scratch area, as `mapRect` takes them. */
  rect(): Rect {
    return { left: this.float(0), top: this.float(1), right: this.float(2), bottom: this.float(3) };
  }

  /** The matrix in the scratch area. */
  matrix(): Matrix {
    return [this.float(0), this.float(1), this.float(2), this.float(3), this.float(4), this.float(5)];
  }

  /** An object's colour as 0xRRGGBB; undefined when it is wholly transparent. */
  color(object: number, kind: "Fill" | "Stroke"): number | undefined {
    const at = this.scratch;
    const get = kind === "Fill" ? this.api.FPDFPageObj_GetFillColor : this.api.FPDFPageObj_GetStrokeColor;
    if (!get(object, at, at + 4, at + 8, at + 12)) return 0;
    return this.integer(3) ? (this.integer(0) << 16) | (this.integer(1) << 8) | this.integer(2) : undefined;
  }

  /** The text from a function that fills a buffer and returns the bytes that it needs. */
  text(fill: (buffer: number, size: number) => number, encoding: "utf16le" | "latin1" = "utf16le"): string {
    return this.#filled(fill, (bytes) => bytes.toString(encoding).replace(/\0$/, ""));
  }

  /** A copy of the bytes from such a function. */
  blob(fill: (buffer: number, size: number) => number): Buffer {
    return this.#filled(fill, (bytes) => Buffer.from(bytes));
  }

  #filled<T>(fill: (buffer: number, size: number) => number, read: (bytes: Buffer) => T): T {
    const size = fill(this.scratch, SCRATCH_BYTES);
    if (size <= SCRATCH_BYTES) return read(this.bytes(this.scratch, Math.max(0, size)));
    const buffer = this.allocate(size);
    try {
      fill(buffer, size);
      return read(this.bytes(buffer, size));
    } finally {
      this.api.free(buffer);
    }
  }

  /** The length that a function writes through a pointer; 0 when it fails. */
  length(fill: (length: number) => number): number {
    const at = this.scratch + SCRATCH_BYTES;
    return fill(at) ? this.bytes(at, 4).readUInt32LE() : 0;
  }

  /** Lends `use` a C string. */
  withString<T>(text: string, use: (pointer: number) => T): T {
    const encoded = Buffer.from(`${text}\0`);
    const pointer = this.allocate(encoded.length);
    try {
      encoded.copy(this.bytes(pointer, encoded.length));
      return use(pointer);
    } finally {
      this.api.free(pointer);
    }
  }
}

// Starting PDFium takes longer than reading most files, so documents share an instance.
let shared: Promise<Runtime> | undefined;

/** The shared instance, started on first use and again after a crash. */
export async function sharedRuntime(): Promise<Runtime> {
  shared ??= start();
  const current = shared;
  const runtime = await current;
  if (!runtime.crashed) return runtime;
  if (shared === current) shared = undefined;
  return sharedRuntime();
}

/** Whether WebAssembly trapped, or ran out of stack. */
export function isCrash(error: unknown): boolean {
  return error instanceof Error && (error.name === "RuntimeError" || error.name === "RangeError");
}

async function start(): Promise<Runtime> {
  const file = await readWasm();
  const silent = () => {};
  const { pdfium } = await init({ wasmBinary: file, print: silent, printErr: silent });
  return new Runtime(pdfium.wasmExports as unknown as Exports);
}
