import { expect, it } from "vitest";
import { onEachDatabase } from "../../../../tests/support/databases.js";
import { docx } from "../../../formats/word/test/docx.js";
import { p } from "../../../formats/word/test/markup.js";
import { syncFiles } from "../browse/library.js";

onEachDatabase(({ newStore }) => {
  it("takes an extension for the kind of its files", async () => {
    const store = await newStore();
    await syncFiles(store, "docs", {
      "a.docx": await docx(p("walrus")),
      "b.md": "walrus",
      "c.txt": "walrus",
    });
    const pathsOf = async (kind) =>
      (await store.search("walrus", { kind })).map((hit) => hit.location.path).sort();
    for (const kind of ["word", "docx", ".DOCX", "Word"]) expect(await pathsOf(kind)).toEqual(["a.docx"]);
    expect(await pathsOf(["md", "txt"])).toEqual(["b.md", "c.txt"]);
    expect(await pathsOf("xlsx")).toEqual([]);
  });

  it("names the kinds that there are when the given one is not among them", async () => {
    const store = await newStore();
    await syncFiles(store, "docs", { "b.md": "walrus", "c.txt": "walrus" });
    const warningsOf = async (method, kind) => {
      const warnings = [];
      await store[method]("narwhal", { kind, onWarning: (warning) => warnings.push(warning) });
      return warnings;
    };
    const message = 'No document is of the kind "xslx". There are: markdown, text.';
    for (const method of ["search", "ask"]) {
      expect(await warningsOf(method, "xslx")).toEqual([{ code: "kind_not_found", message }]);
      expect(await warningsOf(method, ["xslx", "md"])).toEqual([]);
    }
  });
});
