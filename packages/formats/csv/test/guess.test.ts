import { describe, expect, it } from "vitest";
import { readTable } from "./reading.js";

describe("the delimiter", () => {
  it.each([",", ";", "\t", "|", ":", " ", "^", "~", "||", "::", "\x1f"])(
    "is found to be %j",
    async (delimiter) => {
      const text = "item,count,site\nbolt,12,Leeds\nnut,7,York\n".replaceAll(",", delimiter);
      expect(await readTable(text)).toMatchObject({
        delimiter,
        header: ["item", "count", "site"],
        warnings: [],
      });
    },
  );

  it.each([
    ["decimal commas", "1,5;2,5\n3,25;4,75\n", ";"],
    ["a decimal comma in each row", "bolt;1,5\nnut;2,25\n", ";"],
    ["commas in names", "Item;Cost, net\nBolt, hex;1,5\nNut, wing;2\n", ";"],
    ["delimiters in quotes", 'a,b\n"x;y;z\n1;2;3",2\n"p;q;r",3\n', ","],
    ["lists in a column", "id,tags\n1,a;b;c\n2,d;e;f\n3,g;h;i\n", ","],
    ["lists between tabs", "1\ta,b,c\n2\td,e,f\n", "\t"],
    ["times", "2024-01-02 10:00:00,5\n2024-01-02 11:00:00,6\n", ","],
    ["addresses", "one;http://example.com/a,b\ntwo;http://example.com/c\n", ";"],
    ["rows of any length", "milk,bread,eggs,ham\ntea\nrice,oil\nsalt,jam,figs\n", ","],
    ["spaces after commas", "item, count\nbolt, 12\nnut, 7\n", ","],
    ["words after commas", "item, site\nbolt, Leeds\nnut, York\n", ","],
    ["quoted words between spaces", 'item site\n"hex bolt" Leeds\n"wing nut" York\n', " "],
    ["accounts", "root:x:0:0:Main account:/root\nbin:x:1:1:Tools, old:/bin\n", ":"],
    ["ragged numbers", "1 2\n1 2 3 4\n5 6 7\n8 9\n", " "],
    ["numbers below their count", "3\n1 2 3\n4 5 6\n7 8 9\n", " "],
    ["numbers below a title", "Second trial run\n\nx y\n1 2\n3 4\n5 6\n", " "],
    ["times between spaces", "2024-01-02 10:00:00 5\n2024-01-02 11:00:00 6\n", " "],
    ["one column of telephone numbers", "Phone\n020 7946 0000\n020 7946 0001\n020 7946 0002\n", ""],
    ["a single row", "a;b;c", ";"],
    ["a title with a comma", "Stock, March\nitem;count\nbolt;1\nnut;2\n", ";"],
    ["a title above one row", "Stock\nitem,count\nbolt,1\n", ","],
    ["long comments", `${"# a, b, c\n".repeat(30)}x;y\n1;2\n`, ";"],
    ["one column of words", "Item\nhex bolt\nnut\nflat steel washer\n", ""],
    ["one column of pairs of words", "Item\nhex bolt\nwing nut\n", ""],
    ["one column of decimals", "Price\n1,5\n2,25\n3,75\n", ""],
    ["one column of times", "10:30\n11:45\n12:00\n", ""],
    ["one column of timestamps", "2024-01-02 10:30\n2024-01-03 11:45\n", ""],
    ["one column of addresses", "http://example.com/a\nhttp://example.com/b\n", ""],
    ["one column of sentences", "Note\nLate, but whole\nFine\nDented, wet, and open\n", ""],
    ["one quoted column", '"a,b"\n"c,d"\n"e,f"\n', ""],
  ])("is found among %s", async (_, text, delimiter) => {
    expect(await readTable(text)).toMatchObject({ delimiter, warnings: [] });
  });

  it.each([
    ["a,b;c\nd,e;f\ng,h;i\n", /";".*","|",".*";"/],
    ["1,5\n2,25\n3,75\n", /",".*one column/],
    ["Place\nLeeds, UK\nLyon, France\n", /one column.*","/],
    ["x,a|b|c|d\ny,e|f|g|h\n", /"\|".*","/],
    ["red apple\ngreen pear\n", /one column.*" "/],
  ])("is reported as ambiguous in %j, until the option settles it", async (text, candidates) => {
    const { warnings } = await readTable(text);
    expect(warnings).toEqual([{ code: "ambiguous_format", message: expect.stringMatching(candidates) }]);
    expect(warnings[0].message).toContain("csvDelimiter");
    expect(await readTable(text, { csvDelimiter: ";" })).toMatchObject({ delimiter: ";", warnings: [] });
  });

  it("is taken from a sep= line, which counts as a line", async () => {
    expect(await readTable("\ufeffsep=|\r\na,b|c\r\n1,2|3\r\n")).toMatchObject({
      header: ["a,b", "c"],
      lines: [[3, 3]],
      above: [],
    });
  });

  it("is a run of spaces where columns are lined up", async () => {
    expect((await readTable("  x    y\n  1  2.5\n 10 12.5 \n")).rows).toEqual([
      ["1", "2.5"],
      ["10", "12.5"],
    ]);
  });
});

describe("the quote and the escape", () => {
  it.each([
    ["'bolt, hex',1\n'it''s',2", ["bolt, hex", "it's"]],
    ["'bolt, hex',1\n'it\\'s',2", ["bolt, hex", "it's"]],
    ['"say \\"hi\\", twice",1\n"end\\\\",2\n"\\"\\"",3', ['say "hi", twice', "end\\", '""']],
    ["bolt\\, hex,1\nnut,2", ["bolt, hex", "nut"]],
    ["Ship\\'s crew,1\nnut,2", ["Ship's crew", "nut"]],
    ['"C:\\temp\\",1\nD:\\,2', ["C:\\temp\\", "D:\\"]],
    ["'90s,1\n'007,2\nthe dogs',3", ["'90s", "'007", "the dogs'"]],
    ["'90s,1\nplain,2\nthe dogs',3", ["'90s", "plain", "the dogs'"]],
  ])("are found in %j", async (body, values) => {
    const { rows, warnings } = await readTable(`item,count\n${body}\n`);
    expect([rows.map((row) => row[0]), warnings]).toEqual([values, []]);
  });

  it("follow the options", async () => {
    expect((await readTable('a,b\n"x",1\n', { csvQuote: "" })).rows).toEqual([['"x"', "1"]]);
    expect((await readTable("a,b\n*x,^*y*,1\n", { csvQuote: "*", csvEscape: "^" })).rows).toEqual([
      ["x,*y", "1"],
    ]);
    await expect(readTable("a", { csvQuote: ",", csvDelimiter: "," })).rejects.toMatchObject({
      code: "invalid_option",
    });
  });
});

describe("the header", () => {
  it.each([
    ["item,site\nbolt,Leeds\nnut,York", true],
    ["site,2019,2020\nLeeds,5,6\nYork,7,8", true],
    [",0,1,2\na,5,9,2\nb,7,1,8", true],
    ["#id,item\n1,bolt\n2,nut", true],
    ["#,item\n1,bolt\n2,nut", true],
    ["#,item\nx,bolt\ny,nut", true],
    ["item,count", true],
    ["a,b\nr1,1,2\nr2,3,4", true],
    ["bolt,12\nnut,7", false],
    ["bolt,Leeds\nnut,Leeds\nhose,York", false],
    ["AB-12,bolt\nCD-34,nut", false],
    ["#red,12\n#blue,3\nplain,7", false],
    ["1,2,3", false],
  ])("of %j is there: %s", async (text, hasHeader) => {
    expect(await readTable(text)).toMatchObject({ hasHeader, above: [] });
  });

  it.each([
    ["Stock\n\n", ["Stock"]],
    ["Stock,,\n,,\n", ["Stock"]],
    ["Stock, March\nDraft\n", ["Stock, March", "Draft"]],
    ["# by site, item, and day\n# checked\n", ["# by site, item, and day", "# checked"]],
    ["Account:,123\nPeriod:,March\n\n", ["Account:,123", "Period:,March"]],
  ])("is found below %j, which is kept as text", async (top, above) => {
    const table = await readTable(`${top}item,count,site\nbolt,12,Leeds\nnut,7,York\nhose,1,Hull\n`);
    expect(table).toMatchObject({ above, header: ["item", "count", "site"], warnings: [] });
  });

  it("follows the options", async () => {
    expect((await readTable("a,b\n1,2\n", { csvHeadersInFirstRow: false })).rows).toHaveLength(2);
    expect((await readTable("1,2\n3,4\n", { csvHeadersInFirstRow: true })).header).toEqual(["1", "2"]);
    expect(await readTable("x;y\n\na;b\n1;2\n", { csvSkipRows: 2 })).toMatchObject({
      above: ["x;y"],
      header: ["a", "b"],
    });
    expect(await readTable("a\nb\n", { csvSkipRows: 9 })).toMatchObject({ above: ["a", "b"], rows: [] });
  });
});
