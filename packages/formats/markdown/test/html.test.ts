import { describe, expect, it } from "vitest";
import { outlineOf, parse, read, textOf } from "./reading.js";

const tablesOf = async (source, name = "a.md") =>
  (await read(source, { name })).flatMap((chunk) =>
    chunk.tables.map(({ columns, rows }) => [columns, ...rows]),
  );

describe("an HTML table", () => {
  it("is data, with its spans and caption", async () => {
    const [chunk] = await read(
      '<table>\n<caption>Fees</caption>\n<tr><th>Zone<th>Day<th>Night\n<tr><td rowspan="2">A<td>1<td>2\n<tr><td colspan="2">10<sup>6</sup>\n</table>',
    );
    expect(chunk.tables).toMatchObject([
      {
        title: "Fees",
        columns: ["Zone", "Day", "Night"],
        rows: [
          ["A", "1", "2"],
          ["A", "10^6", "10^6"],
        ],
      },
    ]);
  });

  it("splits between rows, repeats its header, and cites the rows' lines", async () => {
    const rows = Array.from(
      { length: 80 },
      (_, at) => `    <tr><td>line ${2 * at + 5}</td><td>x</td></tr>\n`,
    );
    const chunks = await read(`# T\n\n<table>\n<tr><th>A</th><th>B</th></tr>\n${rows.join("\n")}</table>`, {
      maxChars: 200,
    });
    expect(chunks.flatMap((chunk) => chunk.tables[0].rows)).toHaveLength(80);
    for (const { markdown, location, tables } of chunks.slice(1)) {
      expect(markdown).toMatch(/^\| A \| B \|\n/);
      expect([tables[0].rows[0][0], tables[0].rows.at(-1)[0]]).toEqual([
        `line ${location.startLine}`,
        `line ${location.endLine}`,
      ]);
    }
  });

  const WITH_MARKDOWN = `<table>
  <tr><th>Option</th><th>Use</th></tr>
  <tr>
    <td>

**fast** [docs][d]

    </td>
    <td>

- one
- two

      </td>
  </tr>
  <tr>
    <td>slow</td>
    <td>

\`\`\`sh
# </table>
\`\`\`

    </td>
  </tr>
</table>

## After

[d]: /docs`;

  it.each(["a.md", "a.mdx"])("has the Markdown in its cells read, in %s", async (name) => {
    expect(await tablesOf(WITH_MARKDOWN, name)).toEqual([
      [
        ["Option", "Use"],
        ["fast docs", "- one\n- two"],
        ["slow", "# </table>"],
      ],
    ]);
    const { blocks } = await parse(WITH_MARKDOWN, name);
    expect(blocks[0].rows.map(({ location }) => [location.startLine, location.endLine])).toEqual([
      [6, 12],
      [17, 22],
    ]);
    expect(blocks[1].location).toMatchObject({ startLine: 28, headingPath: ["After"] });
  });

  it("is read from JSX", async () => {
    const source =
      "<table style={{ width: 5 }}>\n<tr><th>A</th><th>B</th></tr>\n<tr><td>`a`</td><td>**b**</td></tr>\n<tr><td colSpan={2}>c</td></tr>\n<tr><td>d</td><td>e</td></tr>\n</table>";
    expect((await tablesOf(source, "a.mdx"))[0].flat().join(" ")).toMatch(/^A B a b c .*d e$/);
  });

  it("leaves the HTML around it as written", async () => {
    const [chunk] = await read(
      '<div align="center">\n<table><tr><th>A<th>B<tr><td>[a](b)<td>2</table>\n</div>',
    );
    expect(chunk.markdown).toBe(
      '<div align="center">\n\n| A | B |\n| --- | --- |\n| [a\\](b) | 2 |\n\n</div>',
    );
  });

  it.each([
    ["arranges the page", "<table><tr><td>\n\n**Note**\n\n</td></tr></table>"],
    ["is a comment", "<!--\n<table><tr><th>A<th>B<tr><td>1<td>2</table>\n-->\n\nText"],
    ["is code", "Text\n\n    <table><tr><th>A<th>B<tr><td>1<td>2</table>"],
    ["never ends", "`</table>`\n\n<table><tr><td>1<td>2\n\nText"],
  ])("stays as written if it %s", async (_, source) => {
    expect(await read(source)).toMatchObject([{ markdown: source, tables: [] }]);
  });

  it("is one table across parsing windows", async () => {
    const source = `<table>\n<tr><th>A<th>B\n${"<tr><td>Some words in a cell<td>2\n\n".repeat(4500)}</table>\n\n# End`;
    expect(await outlineOf(source)).toEqual(["table 2-9001", "heading 9005-9005"]);
  });
});

describe("other HTML", () => {
  it.each([
    ["10<sup>6</sup> and H<SUB>2</SUB>O", "10^6 and H₂O"],
    ["10<sup>*n*</sup> m", "10^n m"],
    ["<p>\n  About 10<sup>6</sup> cells\n</p>", "About 10^6 cells"],
    ["- **10<sup>6</sup>**", "- 10^6"],
    ["Run 2<sub> with 3", "Run 2 with 3"],
    ["<section>One</section><figure>Two<figcaption>Three</figcaption></figure>", "One\nTwo\nThree"],
    ["One<br/>two<ul><li>three</ul>four", "One\ntwo\n\nthree\nfour"],
    ['<p title="a > b">One</p>', "One"],
    ["- [x] Done\n\n- [ ] Open\n  - [x] Part", "- [x] Done\n\n- [ ] Open\n  - [x] Part"],
    ['<p><input type="checkbox" checked> Done</p>', "[x] Done"],
  ])("reads %j as it is shown", async (source, text) => {
    expect(await textOf(source)).toBe(text);
  });

  it("keeps raised figures apart in a pipe table", async () => {
    expect(await tablesOf("| m<sup>2</sup> |\n|---|\n| 10<sup>6</sup> |")).toEqual([[["m²"], ["10^6"]]]);
  });
});
