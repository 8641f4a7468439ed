import { describe, expect, it } from "vitest";
import { documentOf, markdownOf } from "./reading.js";

const macro = (name: string, parameters: Record<string, string>, body = "") =>
  `<ac:structured-macro ac:name="${name}">${Object.entries(parameters)
    .map(([key, value]) => `<ac:parameter ac:name="${key}">${value}</ac:parameter>`)
    .join("")}${body}</ac:structured-macro>`;
const task = (status: string, body: string) =>
  `<ac:task>\n<ac:task-id>7</ac:task-id>\n<ac:task-status>${status}</ac:task-status>\n<ac:task-body>${body}</ac:task-body></ac:task>`;

describe("Confluence's storage format", () => {
  it.each([
    [
      "code with its title and language",
      macro(
        "code",
        { language: "sql", title: "Query", theme: "Midnight", linenumbers: "true" },
        "<ac:plain-text-body><![CDATA[if a <b> c\n  x[y[0]]]]><![CDATA[> 1]]></ac:plain-text-body>",
      ),
      "**Query**\n\n```sql\nif a <b> c\n  x[y[0]]> 1\n```",
    ],
    [
      "a panel's title and body",
      macro(
        "expand",
        { title: "Why?", bgColor: "#fff" },
        "<ac:rich-text-body><p>Because.</p></ac:rich-text-body>",
      ),
      "**Why?**\n\nBecause.",
    ],
    [
      "a status and a ticket in their line, and no other parameter",
      `<p>Now${macro("status", { colour: "Green", title: "DONE" })}, see ${macro("jira", { server: "Main", key: "OPS-4" })}</p>${macro("toc", { maxLevel: "3" })}`,
      "Now DONE, see OPS-4",
    ],
    [
      "links by their body, or else their target",
      '<p>See <ac:link><ri:page ri:content-title="Runbook"/><ac:plain-text-link-body><![CDATA[the steps]]></ac:plain-text-link-body></ac:link> and <ac:link><ri:page ri:space-key="OPS" ri:content-title="Rota"/></ac:link>.</p>',
      "See the steps and Rota.",
    ],
    [
      "tasks with their states and dates",
      `<ac:task-list>${task("complete", "Book")}${task("incomplete", 'Pay by <time datetime="2024-05-01" /> sharp')}</ac:task-list>`,
      "- ☑ Book\n- ☐ Pay by 2024-05-01 sharp",
    ],
    [
      "ticks and crosses, and no prompts",
      '<p><ac:emoticon ac:name="tick"/>A <ac:emoticon ac:name="cross"/>B<ac:placeholder>Type here</ac:placeholder></p>',
      "✓ A ✗ B",
    ],
    [
      "pictures",
      '<ac:image ac:alt="Plan"><ri:attachment ri:filename="plan.png"/></ac:image>',
      "![Plan](plan.png)",
    ],
    [
      "an extension once",
      '<ac:adf-extension><ac:adf-node><ac:adf-attribute key="panel-type">note</ac:adf-attribute><ac:adf-content><p>Mind</p></ac:adf-content></ac:adf-node><ac:adf-fallback><p>Mind</p></ac:adf-fallback></ac:adf-extension>',
      "Mind",
    ],
  ])("gives %s", async (_, page, markdown) => {
    expect(await markdownOf(page)).toBe(markdown);
  });
});

describe("CDATA", () => {
  it("is text in XHTML and in code", async () => {
    expect(await markdownOf('<html xmlns="http://www.w3.org/1999/xhtml"><p><![CDATA[R&D]]></p>')).toBe("R&D");
    expect(await markdownOf("<pre><![CDATA[a < b]]></pre>")).toBe("```\na < b\n```");
  });

  it("counts as hidden text elsewhere, as browsers show none of it", async () => {
    const { markdown, warnings } = await documentOf("<p>Hi<![CDATA[the whole story]]>");
    expect([markdown.trim(), warnings[0]?.code]).toEqual(["Hi", "hidden_content"]);
  });
});
