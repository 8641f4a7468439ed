import { libreOffice } from "@citable/external";
import { ocr } from "@citable/ocr";
import { createReader } from "citable";
import { expect, it } from "vitest";
import { packages } from "../../scripts/workspace.mjs";
import { adapterFiles, hostFile } from "../support/adapters.js";
import { citable, jsonLines } from "../support/cli.js";
import { folderWith } from "../support/reading.js";

const handlerFile = (body) => `export default { id: "own", kind: "own", extensions: [".txt"], ${body} };`;
const project = (more = {}) =>
  folderWith({
    ...hostFile(["acme-memos"]),
    ...adapterFiles("acme-memos", { extension: ".eml" }),
    "a.eml": "x",
    "b.txt": "x",
    ...more,
  });

it("reads with a package's handlers and a file's", () => {
  const cwd = project({
    "own.mjs": handlerFile(`read: () => [{ type: "paragraph", content: "Read by a file" }]`),
  });
  const { stdout } = citable(["read", "a.eml", "b.txt", "--handler", "acme-memos", "--handler", "own.mjs"], {
    cwd,
  });
  expect(jsonLines(stdout).map((chunk) => chunk.text)).toEqual(["Read by acme-memos", "Read by a file"]);
});

it.each([
  ["gone.mjs", "There is no file gone.mjs"],
  ["acme-other", "npm install acme-other"],
  ["empty.mjs", "has no handler as its export default"],
])("exits 2 for --handler %s", (name, message) => {
  const { status, stderr } = citable(["read", "b.txt", "--handler", name], {
    cwd: project({ "empty.mjs": "" }),
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

it("has a doctor that says what works and what would add a format", () => {
  const cwd = project();
  const { status, stdout } = citable(["doctor"], { cwd });
  expect(status).toBe(0);
  expect(stdout).toMatch(/ok +citable\.pdf.*\.eml: pass --handler acme-memos.*\.doc \.xls/s);
  const { missing, unloaded } = JSON.parse(
    citable(["doctor", "--json", "--handler", "acme-memos"], { cwd }).stdout,
  );
  expect([missing.at(-1).extensions, unloaded]).toEqual([[".msg"], []]);
});

it("has a doctor that fails a handler whose parser does not load", () => {
  const cwd = project({ "own.mjs": handlerFile(`async *read() { await import("no-such-parser"); }`) });
  const { status, stdout } = citable(["doctor", "--handler", "own.mjs"], { cwd });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/BROKEN own.*no-such-parser/)]);
});

it("declares in each package.json exactly the handlers that the package has", () => {
  const everyday = createReader()
    .getCapabilities()
    .filter(({ id }) => id !== "citable.text");
  const handlers = [...everyday, ...ocr(), ...libreOffice()];
  for (const { manifest } of packages) {
    const { name, citable: field } = manifest;
    const declared = (field?.handlers ?? []).map((entry) => [
      entry.id,
      entry.export,
      entry.extensions.toSorted(),
    ]);
    const real = name === "citable" ? everyday : handlers.filter((handler) => handler.package === name);
    const exportOf = ({ id, kind }) =>
      handlers.find((each) => each.id === id)[Symbol.for("citable.origin")]?.export ?? kind;
    expect(declared.sort(), name).toEqual(
      real.map((each) => [each.id, exportOf(each), each.extensions.toSorted()]).sort(),
    );
  }
});
