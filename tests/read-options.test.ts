import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { auditFolder } from "@citable/audit";
import { externalHandler, libreOffice } from "@citable/external";
import { ocrPdf } from "@citable/ocr";
import { renderView } from "@citable/view";
import {
  createReader,
  csv,
  epub,
  excel,
  html,
  json,
  markdown,
  pdf,
  powerpoint,
  word,
  xml,
  zip,
} from "citable";
import { expect, it } from "vitest";
import { LEGACY_OPTIONS } from "../packages/core/src/options/legacy.js";
import { ROOT } from "./support/cli.js";
import { folderWith, mockHandler } from "./support/reading.js";

const ADAPTERS = { word, excel, powerpoint, pdf, markdown, html, csv, json, xml, zip };
const declared = Object.assign({}, ...Object.values(ADAPTERS).map((make) => make().readOptions));

it("declares the options of 0.1.0 as a reader without the adapters takes them", () => {
  expect(declared).toMatchObject(LEGACY_OPTIONS);
});

it.each(Object.keys(ADAPTERS))("declares in %s the options that its code names, and no others", (name) => {
  const folder = join(ROOT, "packages/formats", name, "src");
  const code = readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts") && file !== "index.ts")
    .map((file) => readFileSync(join(folder, file), "utf8").replace(/\/\/.*|\/\*\*.*|^ \*.*/gm, ""));
  const words = new Set(code.join().match(/\w+/g));
  expect(Object.keys(ADAPTERS[name]().readOptions)).toEqual(
    Object.keys(declared).filter((each) => words.has(each)),
  );
});

it("declares in a wrapping handler the options of the one that it wraps", () => {
  const converter = externalHandler({
    id: "x",
    extensions: [".x"],
    command: "x",
    args: ["{input}"],
    readWith: excel(),
  });
  expect([ocrPdf(), ...libreOffice(), converter, epub()].map((each) => each.readOptions)).toEqual(
    [pdf(), word(), excel(), powerpoint(), excel(), html()].map((each) => each.readOptions),
  );
});

const notes = mockHandler((_, { options }) => [{ type: "paragraph", content: options.noteText }], {
  extensions: [".note"],
  readOptions: { noteText: { type: "string" } },
});
const reader = createReader({ handlers: [notes] });

it("renders the view of a file that is read with a third party's option", async () => {
  const { html } = await renderView(reader, Buffer.from("a"), { name: "a.note", noteText: "Walrus" });
  expect([...html].join("")).toContain("Walrus");
});

it("audits a folder that is read with a third party's option", async () => {
  const report = await auditFolder(reader, folderWith({ "a.note": "a" }), { read: { noteText: "Short" } });
  expect(JSON.stringify(report)).toContain("Short");
});
