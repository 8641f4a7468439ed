import { describe, expect, it } from "vitest";
import { passagesOf } from "../src/browser/passages.js";

describe("passagesOf", () => {
  it("finds a table among prose, and undoes the escapes in its cells", () => {
    expect(passagesOf("# T\nbefore\n| a | b |\n| --- | --- |\n| x \\| y | 1<br>\\<br> |\nafter")).toEqual([
      { type: "heading", text: "# T" },
      { type: "prose", text: "before" },
      { type: "table", header: ["a", "b"], rows: [["x | y", "1\n<br>"]] },
      { type: "prose", text: "after" },
    ]);
  });

  it("leaves a fence whole, closed or not", () => {
    const code = "```\n# not a heading\n\n| a |\n| - |";
    expect(passagesOf(code)).toEqual([{ type: "code", text: code }]);
    expect(passagesOf(`${code}\n\`\`\`\nend`).map(({ type }) => type)).toEqual(["code", "prose"]);
  });
});
