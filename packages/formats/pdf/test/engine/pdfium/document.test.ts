import { afterEach, expect, test, vi } from "vitest";
import { pdfium } from "../../../src/engine/pdfium/document.js";
import { type Runtime, sharedRuntime } from "../../../src/engine/pdfium/runtime.js";
import { buildPdf, chunksOf, type Pen, PROSE, reader } from "../../fixtures/build-pdf.js";
import { sourceOf } from "../../fixtures/geometry.js";

const names = (count: number) => Array.from({ length: count }, (_, at) => `Sheet${at + 1}`);
const fileOf = (count: number) =>
  buildPdf(
    names(count).map(
      (name) =>
        ({ text }: Pen) =>
          text(name, 50, 400),
    ),
  );

let restore = () => {};
afterEach(() => restore());

async function replace(calls: (api: Runtime["api"]) => Partial<Runtime["api"]>): Promise<Runtime> {
  const runtime = await sharedRuntime();
  const { api } = runtime;
  restore = () => void Object.assign(runtime, { api });
  return Object.assign(runtime, { api: { ...api, ...calls(api) } });
}

/** A page handle far outside the memory makes WebAssembly trap for real. */
const trap = (api: Runtime["api"]) => api.FPDFPage_CountObjects(0x7fff0000);

test("a crash costs one page, and files that are open at the time go on in a new instance", async () => {
  const bytes = await fileOf(3);
  const bystander = await pdfium.open(sourceOf(bytes), undefined);
  const crashed = await replace((api) => ({
    FPDF_LoadPage: (document = 0, index = 0) =>
      index === 1 ? trap(api) : api.FPDF_LoadPage(document, index),
  }));
  expect(await chunksOf(bytes)).toMatchObject([
    { text: "Sheet1" },
    { location: { page: 2 }, warnings: [{ code: "damaged_part" }] },
    { text: "Sheet3" },
  ]);
  expect(await sharedRuntime()).not.toBe(crashed);
  expect((await bystander.page(2))?.glyphs).toMatchObject([{ text: "Sheet2" }]);
  await bystander.close();
});

test("a file on which PDFium crashes as it opens is read by pdf.js, with a warning", async () => {
  const bytes = await fileOf(1);
  await replace((api) => ({ FPDF_LoadMemDocument: () => trap(api) }));
  expect(await chunksOf(bytes)).toMatchObject([{ text: "Sheet1", warnings: [{ code: "damaged_part" }] }]);
  expect(await chunksOf(bytes)).toMatchObject([{ text: "Sheet1", warnings: [] }]);
});

test("so is a file that PDFium refuses", async () => {
  const bytes = Buffer.from(await fileOf(1));
  const headless = Buffer.concat([bytes.subarray(0, 1), Buffer.from("XXX"), bytes.subarray(4)]);
  expect(await chunksOf(headless)).toMatchObject([
    { text: "Sheet1", warnings: [{ code: "damaged_part", message: expect.stringContaining("pdf.js") }] },
  ]);
});

test("a long file is opened afresh as it is read, and all that was opened is closed", async () => {
  const bytes = await fileOf(250);
  const { api } = await replace((api) => ({
    FPDF_LoadMemDocument: vi.fn(api.FPDF_LoadMemDocument),
    FPDF_CloseDocument: vi.fn(api.FPDF_CloseDocument),
  }));
  expect((await chunksOf(bytes)).map(({ text }) => text)).toEqual(names(250));
  expect(api.FPDF_LoadMemDocument).toHaveBeenCalledTimes(3);
  expect(api.FPDF_CloseDocument).toHaveBeenCalledTimes(3);
});

test("leaving the loop early closes the document, with most pages never loaded", async () => {
  const bytes = await buildPdf(
    names(90).map(
      () =>
        ({ text }: Pen) =>
          text(PROSE, 50, 400),
    ),
  );
  const { api } = await replace((api) => ({
    FPDF_LoadPage: vi.fn(api.FPDF_LoadPage),
    FPDF_ClosePage: vi.fn(api.FPDF_ClosePage),
    FPDF_CloseDocument: vi.fn(api.FPDF_CloseDocument),
  }));
  for await (const _ of reader.read(bytes, { name: "a.pdf" })) break;
  const loaded = vi.mocked(api.FPDF_LoadPage).mock.calls.length;
  expect(api.FPDF_CloseDocument).toHaveBeenCalledOnce();
  expect(loaded).toBeLessThan(50);
  expect(api.FPDF_ClosePage).toHaveBeenCalledTimes(loaded);
});
