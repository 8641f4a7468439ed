import { describe, expect, it } from "vitest";
import { chunks, read } from "../docx.js";
import { p, r, row, table } from "../markup.js";

const RENDERED = r("<w:lastRenderedPageBreak/>");
const TYPED = r('<w:br w:type="page"/>');

async function pages(body: string): Promise<(number | undefined)[]> {
  return (await read(body)).blocks.map((block) => block.location?.page);
}

describe("page numbers", () => {
  it("come from Word's stored breaks, marked approximate", async () => {
    const [chunk] = await chunks(p("One") + p("Still one, ", RENDERED, "two"));
    expect(chunk?.location).toMatchObject({ page: 1, endPage: 2, pageApproximate: true });
  });

  it("count a typed break once, whether or not Word marks it too", async () => {
    expect(await pages(p("A", TYPED) + p(RENDERED, "B") + p(TYPED) + p("C") + p(RENDERED, "D"))).toEqual([
      1, 2, 3, 4,
    ]);
  });

  it("count once the break that each cell of a row marks", async () => {
    expect(await pages(p("A") + table(row(p("a", RENDERED, "b"), p("c", RENDERED, "d"))) + p("B"))).toEqual([
      1, 1, 2,
    ]);
  });

  it("are not given when they are far from Word's own page count", async () => {
    const withCount = async (count: number) => {
      const files = { "docProps/app.xml": `<Properties><Pages>${count}</Pages></Properties>` };
      return (await read(p("A") + p(RENDERED, "B"), { files })).blocks[1]?.location?.page;
    };
    expect([await withCount(2), await withCount(7)]).toEqual([2, undefined]);
  });

  it("are not given when Word stored no breaks", async () => {
    expect(await pages(p("A", TYPED) + p("B"))).toEqual([undefined, undefined]);
  });

  it("are not given when the stored breaks are too few to be true", async () => {
    const body = p("A") + p(RENDERED, "B") + p("Words and more words. ".repeat(100)).repeat(10);
    expect(new Set(await pages(body))).toEqual(new Set([undefined]));
  });
});
