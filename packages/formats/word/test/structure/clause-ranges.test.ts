import { plainText } from "@citable/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { centredBold, duty, numbering, PAGE_BREAK, section, TAB } from "../contract.js";
import { chunks, read } from "../docx.js";
import { item, p, row, table } from "../markup.js";

const typed = (number: string, topic: string) => p(number, TAB, duty(topic));

/** What contracts are made of. Each text has a topic of its own. */
const PIECES: ((topic: string) => string)[] = [
  () => section("Duties"),
  (topic) => item(1, 1, duty(topic)),
  (topic) => item(1, 2, duty(topic)),
  (topic) => item(2, 0, duty(topic)),
  (topic) => p(duty(topic)),
  (topic) => ["1.", "2.", "3."].map((number) => typed(number, topic)).join(""),
  (topic) => ["(a)", "(b)"].map((number) => typed(number, topic)).join(""),
  (topic) => table(row("1.1", duty(topic)), row("1.2", duty(topic))),
  (topic) => table(row("Ref", "Duty"), row(item(2, 0, "Daily"), duty(topic))),
  (topic) =>
    p(
      "<w:r><w:pict><v:textbox><w:txbxContent>",
      typed("1.", topic),
      "</w:txbxContent></v:textbox></w:pict></w:r>",
    ),
  (topic) => PAGE_BREAK + centredBold("Schedule 1") + typed("1.", topic),
];

/** Figures and letters, each padded, so that the order of the strings is that of the clauses. */
const sortKey = (clause: string) =>
  (clause.match(/\w+/g) ?? []).map((count) => count.padStart(4, "0")).join(".");

it("gives no chunk a range of clauses that runs backwards, or that names a clause it does not hold", async () => {
  let ranges = 0;
  const documents = fc.array(fc.constantFrom(...PIECES), { minLength: 5, maxLength: 20, size: "max" });
  const property = fc.asyncProperty(documents, async (pieces) => {
    const body = pieces.map((piece, at) => piece(`no${at}`)).join("");
    const { blocks } = await read(body, { numbering });
    for (const { location, text } of await chunks(body, { numbering })) {
      const { clause = "", endClause } = location;
      if (endClause === undefined) continue;
      ranges++;
      expect(sortKey(endClause) > sortKey(clause), `${clause} to ${endClause}`).toBe(true);
      const held = blocks.filter((block) => !("content" in block) || text.includes(plainText(block.content)));
      expect(held.map((block) => block.location?.clause)).toEqual(
        expect.arrayContaining([clause, endClause]),
      );
    }
  });
  await fc.assert(property, { seed: 17, numRuns: 60 });
  expect(ranges).toBeGreaterThan(60);
});
