import fc from "fast-check";
import mammoth from "mammoth";
import { expect, it } from "vitest";
import { docx, reader } from "./docx.js";
import { bold, cell, field, item, list, p, r, row, style, styled, table, tag } from "./markup.js";

/** Each becomes a word of its own once the document is put together. */
const WORD = " @ ";

const inline = fc.constantFrom(
  r(WORD),
  bold(WORD),
  tag("w:ins", r(WORD)),
  tag("w:del", r(tag("w:delText", WORD))),
  tag("w:smartTag", r(WORD)),
  tag("w:sdt", tag("w:sdtContent", r(WORD))),
  tag('w:hyperlink w:anchor="top"', r(WORD)),
  field("REF @", WORD),
  r(tag("w:pict", tag("v:shape", tag("v:textbox", tag("w:txbxContent", p(WORD)))))),
);
const text = fc.array(inline, { minLength: 1, maxLength: 4 }).map((runs) => runs.join(""));
const paragraph = fc.oneof(
  text.map((runs) => p(runs)),
  text.map((runs) => styled("Heading1", runs)),
  fc.tuple(fc.nat(1), text).map(([level, runs]) => item(1, level, runs)),
);
const tableOf = (content: fc.Arbitrary<string>) =>
  fc
    .array(
      fc.array(
        content.map((each) => cell("", each)),
        { minLength: 1, maxLength: 3 },
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((rows) => table(...rows.map((cells) => row(...cells))));
const block = fc.oneof(paragraph, tableOf(fc.oneof(paragraph, tableOf(paragraph))));

const parts = {
  styles: style("Heading1", "heading 1"),
  numbering: list(1, ["decimal", "%1."], ["bullet", "o"]),
};
const words = (content: string) => content.match(/word\d+/g) ?? [];

it("reads the words that mammoth reads, in the same order, and the chunks hold them all", async () => {
  const agrees = fc.asyncProperty(fc.array(block, { minLength: 1, maxLength: 8 }), async (blocks) => {
    let count = 0;
    const buffer = await docx(
      blocks.join("").replaceAll("@", () => `word${count++}`),
      parts,
    );
    const expected = words((await mammoth.extractRawText({ buffer })).value);
    const { markdown } = await reader().readDocument(buffer, { name: "a.docx" });
    expect(words(markdown)).toEqual(expected);

    const chunked = new Set<string>();
    for await (const chunk of reader().read(buffer, { name: "a.docx", maxChars: 300 })) {
      for (const word of words(chunk.text)) chunked.add(word);
    }
    expect(chunked).toEqual(new Set(expected));
  });
  await fc.assert(agrees, { seed: 7, numRuns: 60 });
});
