import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { outlineOf, parse, read, textOf } from "./reading.js";

describe.each(["a.mdx", "a.md"])("components in %s", (name) => {
  it.each([
    ['<Accordion title="Can I &amp; you?" icon="star">\n  Yes.\n</Accordion>', "Can I & you?\nYes."],
    [
      '<ParamField path="limit" type="integer" default={3} required>\nTries.\n</ParamField>',
      "limit (integer, required, default: 3)\nTries.",
    ],
    ['<Card\n  title={"A > B"}\n\n  icon={<Icon size={2} />}\n  href="/x"\n/>', "A > B"],
    [
      "<Tabs items={['npm', \"yarn\"]}>\n<Tabs.Tab>One</Tabs.Tab><Tabs.Tab>Two</Tabs.Tab>\n</Tabs>",
      "npm\nyarn\nOne Two",
    ],
    [
      "<Tabs values={[{ label: 'Apple', value: 'a' }]}>\n<TabItem value=\"pear\">\nText\n</TabItem>\n</Tabs>",
      "Apple\npear\nText",
    ],
    ["<Step title={<b>Don't wait</b>}>Run **it**.</Step>", "Don't wait: Run it."],
    ['Plans<Badge text="New" />apply, not `<Badge text="x" />`.', 'Plans New apply, not <Badge text="x" />.'],
  ])("show their labels: %j", async (source, text) => {
    expect(await textOf(source, name)).toBe(text);
  });

  it("hold Markdown at any indentation, and fences straight after a tag", async () => {
    const source = `<Steps>
    <Step title="One">
        \`\`\`sh
        if a; then

          # no heading
        </Step>
        \`\`\`
        ## Inner
        - a
            - b

        | A | B |
        |---|---|
        | 1 | 2 |
    </Step>
</Steps>

    # code`;
    const { blocks, markdown } = await parse(source, name);
    expect((await outlineOf(source, name)).filter((block) => !block.startsWith("html"))).toEqual([
      "code 3-8",
      "heading 9-9",
      "listItem 10-10",
      "listItem 11-11",
      "table 13-15",
      "code 19-19",
    ]);
    expect(blocks[2].content).toBe("if a; then\n\n  # no heading\n</Step>");
    expect(markdown).toBe(`${source}\n`);
  });

  it("may stand in a list item", async () => {
    const source =
      '1. Install\n   <Tabs>\n       <TabItem label="npm">\n       ```sh\n       a\n\n       # b\n       ```\n       </TabItem>\n   </Tabs>\n2. Run';
    expect(await outlineOf(source, name)).toEqual(["listItem 1-10", "listItem 11-11"]);
    expect(await textOf(source, name)).toBe("1. Install\nnpm\na\n\n# b\n2. Run");
  });

  it("are no part of a heading's name", async () => {
    const [{ location }] = await read('# Queues <Badge text="Beta" />\n\nText', { name });
    expect([location.headingPath, location.headingSlug]).toEqual([["Queues"], "queues"]);
  });

  it("are imported outside the chunks", async () => {
    const source =
      "import Tabs from '@theme/Tabs';\nimport {\n  Card,\n} from 'x';\n\nimport duties apply <Card />\n";
    expect((await read(source, { name })).map((chunk) => chunk.citation)).toEqual([`${name}, line 6`]);
    expect((await parse(source, name)).markdown).toBe(source);
  });
});

describe("MDX", () => {
  it("keeps exports and comments out of the text", async () => {
    const source =
      "export const list = [\n  'a',\n\n  'b',\n];\n\n{/*\n\n# Old\n*/}\n\nOne{' '}two{/* *x* */} `{/* code */}`";
    expect(await read(source, { name: "a.mdx" })).toMatchObject([{ text: "One two {/* code */}" }]);
  });

  it("reads Markdown straight after HTML's tags too", async () => {
    const source = "<details>\n  <summary>**More**</summary>\n  ```sh\n  a\n\n  # b\n  ```\n</details>";
    expect(await textOf(source, "a.mdx")).toBe("More\na\n\n# b");
  });

  it("gives line ranges that slice back to the source, and that cover it", async () => {
    const line = fc
      .tuple(
        fc.constantFrom("", "", "  ", "     ", "\t"),
        fc.constantFrom(
          "",
          "<Tab>",
          "</Tab>",
          "<Card",
          'title="x" />',
          "<p>a",
          "</p>",
          "- a",
          "1. b",
          "```",
          "# H",
          "Text",
          "> q",
          "{/*",
          "*/}",
          "<!--",
          "-->",
          "---",
        ),
      )
      .map((parts) => parts.join(""));
    await fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 30, size: "max" }), async (body) => {
        const lines = ["Start", ...body];
        const uncovered = [...lines];
        for (const { markdown, location } of await read(lines.join("\n"), { name: "a.mdx", maxChars: 60 })) {
          expect(markdown).toBe(lines.slice(location.startLine - 1, location.endLine).join("\n"));
          uncovered.fill("", location.startLine - 1, location.endLine);
        }
        expect(uncovered.join("").trim()).toBe("");
      }),
      { seed: 17, numRuns: 200 },
    );
  });

  it("follows components across parsing windows", async () => {
    const tab = `  <Tab\n    title="One">\n    ${"Some words. ".repeat(40)}\n  </Tab>\n`;
    const source = `<Tabs>\n${tab.repeat(1500)}</Tabs>\n`;
    const { blocks, markdown } = await parse(source, "a.mdx");
    expect(blocks.filter((block) => block.content === "One")).toHaveLength(1500);
    expect(markdown).toBe(source);
  });
});

describe("JavaScript in MDX", () => {
  it.each([
    "export function A() {\n  // 1) it is odd {\n  return 1\n}",
    "export const a = {\n  /* a ` and a { */\n  b: 1,\n}",
    'export function A() {\n  return <a href="//x">Sad :( at http://x.example</a>\n}',
  ])("ends with its last bracket, and takes no text with it (%#)", async (code) => {
    expect(await textOf(`${code}\n\n# Kept\n\nSee b) and \`}\`.\n\nEnd`, "a.mdx")).toBe(
      "Kept\n\nSee b) and }.\n\nEnd",
    );
  });

  it("is not a sentence that starts like an import", async () => {
    const sentence = 'import duties from "Annex B" rose in 2019.';
    expect(await textOf(`import A from "a"; // A\n\n${sentence}`, "a.mdx")).toBe(sentence);
  });

  it("is not followed through brackets nested past 32 levels, so such a tag is plain HTML", async () => {
    const nested = (depth) => `x <A title="Label" b={${"{a:".repeat(depth)}1${"}".repeat(depth)}} />`;
    expect(await textOf(nested(31), "a.mdx")).toBe("x Label");
    expect(await textOf(nested(32), "a.mdx")).toBe("x");
  });
});

describe("plain Markdown", () => {
  it("takes a tag that is never closed for a placeholder", async () => {
    expect(await outlineOf("<Name here>\n\n    # code\n\nexport const a = 1")).toEqual([
      "html 1-1",
      "code 3-3",
      "paragraph 5-5",
    ]);
  });

  it("leaves components in indented code alone", async () => {
    expect(await textOf('Use:\n\n    <Tab title="a">\n    </Tab>')).toBe('Use:\n\n<Tab title="a">\n</Tab>');
  });
});
