import { libreOffice } from "@citable/external";
import { ocr, tesseract } from "@citable/ocr";
import {
  createReader,
  csv,
  DocumentReader,
  epub,
  excel,
  html,
  json,
  loadHandlers,
  markdown,
  pdf,
  powerpoint,
  structuredText,
  word,
  xml,
  zip,
} from "citable";
import { afterEach, expect, it, vi } from "vitest";

const warned = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
const warnings = () => warned.mock.calls.map(([message]) => message);
afterEach(() => warned.mockClear());

it.each([
  [
    "createReader ignores maxChars. Give it to each read: reader.read(file, { maxChars: ... }).",
    () => createReader({ maxChars: 500 }),
  ],
  [
    "createReader ignores max_files. Give it to each read: reader.readFolder(folder, { maxFiles: ... }).",
    () => createReader({ max_files: 5 }),
  ],
  [
    "An option is ignored: createReader has no option handler. Did you mean handlers?",
    () => createReader({ handler: word() }),
  ],
  [
    "createReader ignores an argument. Write createReader({ handlers: [word()] }), with your handlers in the list.",
    () => createReader(word()),
  ],
  [
    "new DocumentReader ignores an argument. Write new DocumentReader({ handlers: [word()] }), with your handlers in the list.",
    () => new DocumentReader([word()]),
  ],
  [
    "registerHandler ignores an argument. Give its options as an object, such as { replaceExisting: ... }.",
    () => new DocumentReader().registerHandler(word(), true),
  ],
  [
    "An option is ignored: structuredText has no option replace. Did you mean replaceExisting?",
    () => structuredText(new DocumentReader(), { replace: true }),
  ],
  [
    "pdf ignores password. Give it to each read: reader.read(file, { password: ... }).",
    () => pdf({ password: "hunter2" }),
  ],
  ["An option is ignored: pdf has no option parser. It has engine.", () => pdf({ parser: "pdfjs" })],
  [
    "word ignores an argument. It takes none: give files and options to reader.read(file, options).",
    () => word("a.docx"),
  ],
  [
    "An option is ignored: tesseract has no option language. Did you mean languages?",
    () => tesseract({ language: "deu" }),
  ],
  [
    "An option is ignored: getCapabilities has no option includeBuiltin. Did you mean includeBuiltIn?",
    () => new DocumentReader().getCapabilities({ includeBuiltin: false }),
  ],
  [
    "An option is ignored: getCapabilityManifest has no option indented. It has includeBuiltIn, includeCustom.",
    () => new DocumentReader().getCapabilityManifest({ indented: true }),
  ],
  [
    "An option is ignored: getCapabilityManifestJson has no option indent. Did you mean indented?",
    () => new DocumentReader().getCapabilityManifestJson({ indent: 2 }),
  ],
])("runs, and warns once: %s", (message, call) => {
  call();
  call();
  expect(warned).toHaveBeenCalledExactlyOnceWith(message, { type: "CitableWarning", code: "ignored_option" });
});

it.each([csv, epub, excel, html, json, markdown, pdf, powerpoint, word, xml, zip])(
  "warns of a read option given to %o",
  (make) => {
    expect(make({ timeoutMs: 5 }).id).toBe(make().id);
    expect(warnings()).toEqual([expect.stringMatching(`^${make.name} ignores timeoutMs`)]);
  },
);

it("loads handlers in spite of an unknown option, and warns of it", async () => {
  const options = { from: import.meta.url, cwd: "." };
  expect(await loadHandlers("./threads/outer-option.mjs", options)).toMatchObject([{ id: "test.outer" }]);
  expect(warnings()).toEqual(["An option is ignored: loadHandlers has no option cwd. It has from."]);
});

it("is silent about right calls", () => {
  createReader({ handlers: [pdf({ engine: "pdfjs" }), ...ocr(), ...libreOffice()], maxChars: undefined });
  structuredText(createReader(), { replaceExisting: true });
  createReader().getCapabilityManifestJson({ includeBuiltIn: true, includeCustom: false, indented: true });
  expect(warnings()).toEqual([]);
});
