import { expect, it } from "vitest";
import { onEachDatabase } from "../../../tests/support/databases.js";
import { syncFiles } from "../../store/test/browse/library.js";
import { agentOn } from "./agent.js";

onEachDatabase(({ newStore }) => {
  it("lists the files that no handler reads after the others, and only those of its collections", async () => {
    const store = await newStore();
    await syncFiles(store, "docs", { "a.rtf": "{\\rtf1 Old}", "b.md": "New." });
    await syncFiles(store, "private", { "pay.xyz": "?" });
    const { ask } = await agentOn(store, { collection: "docs" });
    const listing = await ask("list_sources");
    expect(listing).toMatch(
      /1 file, 1 chunk, and 1 unread file\n+b\.md \| 1 chunk\na\.rtf \| UNREAD\n.*--libreoffice/,
    );
    expect(listing).not.toMatch(/pay|private/);
    expect(await ask("list_sources", { path: "*.rtf" })).toContain("a.rtf | UNREAD");
  });

  it.each(["read_document", "outline"])("says in %s why a file is unread", async (tool) => {
    const store = await newStore();
    await syncFiles(store, "docs", { "old/a.rtf": "{\\rtf1 Old}" });
    await syncFiles(store, "private", { "pay.xyz": "?" });
    const { errorOf } = await agentOn(store, { collection: "docs" });
    expect(await errorOf(tool, { path: "old/a.rtf" })).toMatch(/^old\/a\.rtf is UNREAD.*--libreoffice/);
    for (const path of ["pay.xyz", "old"]) expect(await errorOf(tool, { path })).not.toContain("UNREAD");
  });
});
