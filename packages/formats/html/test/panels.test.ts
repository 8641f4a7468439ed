import { describe, expect, it } from "vitest";
import { chunksOf, documentOf, markdownOf } from "./reading.js";

const BOTH = "**Linux**\n\nUse apt.\n\n**Windows**\n\nUse setup.";

describe("tabs", () => {
  it.each([
    [
      "in the order of their panels, as Docusaurus writes them",
      "<ul role=tablist><li role=tab>Linux<li role=tab>Windows</ul><div><div role=tabpanel>Use apt.</div><div role=tabpanel hidden>Use setup.</div></div>",
    ],
    [
      "that name their panels, in another order",
      '<div role=tablist><button role=tab aria-controls=w>Windows</button><button role=tab aria-controls=l>Linux</button></div><div id=l>Use apt.</div><div id=w style="display:none">Use setup.</div>',
    ],
    [
      "that their panels name",
      "<button role=tab id=w>Windows</button><button role=tab id=l>Linux</button><p role=tabpanel aria-labelledby=l hidden>Use apt.<p role=tabpanel aria-labelledby=w hidden>Use setup.",
    ],
    [
      "of Bootstrap, in a <nav>",
      '<style>.tab-pane{display:none}</style><nav><ul class="nav nav-tabs"><li><a data-bs-toggle=tab href="#l">Linux</a><li><a data-bs-toggle=tab href="#w">Windows</a></ul></nav><div class=tab-content><div class="tab-pane active" id=l>Use apt.</div><div class=tab-pane id=w>Use setup.</div></div>',
    ],
    [
      "of MkDocs Material",
      '<div class="tabbed-set tabbed-alternate"><input type=radio checked id=a><input type=radio id=b><div class=tabbed-labels><label for=a>Linux</label><label for=b>Windows</label></div><div class=tabbed-content><div class=tabbed-block>Use apt.</div><div class=tabbed-block>Use setup.</div></div></div>',
    ],
    [
      "of sphinx-design",
      "<input type=radio id=a><label class=sd-tab-label for=a>Linux</label><div class=sd-tab-content>Use apt.</div><input type=radio id=b><label class=sd-tab-label for=b>Windows</label><div class=sd-tab-content>Use setup.</div>",
    ],
    [
      "known by their classes alone",
      "<style>.tabcontent{display:none}</style><div class=tab><button class=tablinks>Linux</button> <button class=tablinks>Windows</button></div><div class=tabcontent>Use apt.</div><div class=tabcontent>Use setup.</div>",
    ],
    [
      "that a script would build from the panels",
      '<div role=tabpanel aria-label=Linux>Use apt.</div><div class=tab-pane title=Windows style="display:none">Use setup.</div>',
    ],
  ])("%s have each label over its panel", async (_, page) => {
    expect(await markdownOf(page)).toBe(BOTH);
  });

  it("keep their own labels when they nest", async () => {
    const tabs = (...panels: [string, string][]) =>
      `<ul role=tablist>${panels.map(([label]) => `<li role=tab>${label}`).join("")}</ul>${panels.map(([, text]) => `<div role=tabpanel hidden>${text}</div>`).join("")}`;
    expect(
      await markdownOf(tabs(["Linux", tabs(["Debian", "apt"], ["Fedora", "dnf"])], ["Mac", "brew"])),
    ).toBe("**Linux**\n\n**Debian**\n\napt\n\n**Fedora**\n\ndnf\n\n**Mac**\n\nbrew");
  });

  it("put no label of an empty panel over the text after it", async () => {
    const page =
      "<b role=tab>Linux</b><b role=tab>Windows</b><div role=tabpanel>Use apt.</div><div role=tabpanel hidden></div><p>Then restart.";
    expect(await markdownOf(page)).toMatch(/Linux\*\*\n\nUse apt.\n\nThen restart.$/);
  });

  it("lose no text when they are misnested or cut short", async () => {
    expect(await markdownOf("<a role=tab>One<aside role=doc-footnote>Two</a>Three</aside>Four")).toMatch(
      /One.*Two.*Three.*Four/s,
    );
    expect(await markdownOf("<b role=tab>One</b>Two<div role=tabpanel>")).toMatch(/One.*Two/s);
  });

  it("give the same text wherever the pieces of a long file end", async () => {
    const tabs = `<a role=tab>Linux</a><a role=tab>Windows</a><div role=tabpanel>${"<p>Use apt.</p>".repeat(400)}</div><div role=tabpanel hidden>Run it.</div>`;
    const whole = await markdownOf(tabs);
    const padded = tabs.replace("</div>", `<!--${" ".repeat(2 ** 21)}--></div>`);
    expect(await markdownOf(padded)).toBe(whole);
  });

  it("move a label across the pieces of a long file, and into the chunk of its panel", async () => {
    const long = `<p>${"Use apt. ".repeat(100)}</p>`.repeat(150);
    const chunks = await chunksOf(
      `<a role=tab>Linux</a><a role=tab>Windows</a><div role=tabpanel>${long}</div><div role=tabpanel hidden><h2>Setup</h2>Run it.</div>`,
    );
    const labelled = chunks.filter(({ text }) => text.includes("Windows"));
    expect(labelled.map(({ text }) => text)).toEqual(["Setup\n\nWindows\n\nRun it."]);
  });
});

describe("accordions", () => {
  it.each([
    "<button aria-expanded=false aria-controls=a>Why?</button><div id=a hidden>Because.</div>",
    "<button aria-expanded=false>Why?</button><div hidden>Because.</div>",
    "<p id=q>Why?</p><div role=region aria-labelledby=q hidden>Because.</div>",
    '<a data-toggle=collapse data-target="#a">Why?</a><div id=a style="display:none">Because.</div>',
    "<style>.panel{display:none}</style><button class=accordion>Why?</button><div class=panel>Because.</div>",
    '<p>Why?</p><div class=faq-answer style="display:none">Because.</div>',
    '<details><summary>Why?</summary><div style="display:none;height:0">Because.</div></details>',
    '<p>Why?</p><div hidden="until-found">Because.</div>',
  ])("give their answer: %s", async (page) => {
    expect(await markdownOf(page)).toBe("Why?\n\nBecause.");
    expect((await documentOf(page)).metadata.properties).toBeUndefined();
  });

  it("keep a question that is both a tab and a heading", async () => {
    const page =
      "<div role=tablist><div role=tab id=q><h4>Why?</h4></div><div role=tabpanel aria-labelledby=q hidden>Because.</div></div>";
    expect(await markdownOf(page)).toBe("#### Why?\n\nBecause.");
  });
});

describe("other hidden text", () => {
  it.each([
    "<button aria-haspopup=menu aria-expanded=false aria-controls=a>Go</button><div id=a hidden>secret</div>",
    "<button aria-expanded=false aria-controls=a>Go</button><div id=a role=dialog hidden>secret</div>",
    "<button aria-expanded=false>Go</button><ul class=dropdown-menu hidden><li>secret</ul>",
    "<nav><button aria-expanded=false aria-controls=a>More</button></nav>Go<div id=a hidden>secret</div>",
    "<div role=tabpanel hidden>Go<span hidden>secret</span></div>",
    "Go<div hidden><div role=tabpanel>secret</div></div>",
  ])("stays out: %s", async (page) => {
    expect(await markdownOf(page)).toBe("Go");
  });
});
