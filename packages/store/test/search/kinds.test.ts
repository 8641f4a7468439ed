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
});
