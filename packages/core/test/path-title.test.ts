import { DocumentReader, defineHandler } from "@citable/core";
import { describe, expect, it } from "vitest";
import { collect } from "../../../tests/support/reading.js";

/** The first line is the title. `#` marks headings, and `@` embeds a file with a title of its own. */
const titled = defineHandler({
  id: "titled",
  kind: "titled",
  extensions: [".titled"],
  async *read(source, context) {
    const [title, ...lines] = Buffer.from(await source.bytes())
      .toString()
      .split("\n");
    context.setPathTitle(title);
    for (const line of lines) {
      const [, marks, content] = /^(#*) ?(.*)/.exec(line);
      if (line === "@") yield* context.readEmbedded(Buffer.from("Inner\ninside"), "b.titled");
      else yield marks ? { type: "heading", level: marks.length, content } : { type: "paragraph", content };
    }
  },
});
const reader = new DocumentReader({ handlers: [titled] });
const read = (...lines) => collect(reader.read(Buffer.from(lines.join("\n")), { name: "a.titled" }));
const paths = async (...lines) =>
  (await read(...lines)).map((chunk) => chunk.location.headingPath?.join(" > "));

describe("a title from outside the body", () => {
  it("heads every path, above headings of level 1 too", async () => {
    expect(await paths(" Refunds ", "lead", "# Plans", "a", "## Annual", "b", "# Cards", "c")).toEqual([
      "Refunds",
      "Refunds > Plans",
      "Refunds > Plans > Annual",
      "Refunds > Cards",
    ]);
  });

  it("changes no hash and no slug", async () => {
    const identities = async (title) =>
      (await read(title, "lead", "## Plans", "a")).map(({ id, location }) => [id, location.headingSlug]);
    expect(await identities("Refunds")).toEqual(await identities(""));
  });

  it.each([
    ["Refunds", "refunds!"],
    ["Refunds | Acme", "Refunds"],
    ["Refunds", "Refunds for annual plans"],
  ])("leaves %j out where the main heading is %j", async (title, heading) => {
    expect(await paths(title, `# ${heading}`, "a", "# More", "b")).toEqual([heading, "More"]);
  });

  it.each([
    ["Install on Linux", "# Linux"],
    ["API", "## API keys"],
    ["C++", "# C"],
  ])("keeps %j above %j", async (title, heading) => {
    expect(await paths(title, heading, "a")).toEqual([`${title} > ${heading.replace(/#+ /, "")}`]);
  });

  it("stays above the neighbours of a lesser heading that shows it", async () => {
    expect(await paths("Refunds", "## Refunds", "a", "## Cards", "b")).toEqual([
      "Refunds",
      "Refunds > Cards",
    ]);
  });

  it("is not taken from an embedded file", async () => {
    expect(await paths("Outer", "@", "# Next", "a")).toEqual(["Outer", "Outer > Next"]);
  });
});
