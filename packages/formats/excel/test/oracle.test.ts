import ExcelJS from "exceljs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { overlap, parseArea } from "../src/a1.js";
import { chunksOf, written } from "./workbooks.js";

const KINDS = fc.constantFrom("blank", "blank", "word", "word", "bold", "number");
const ROW = fc.oneof(
  fc.constant([]),
  fc.array(KINDS, { maxLength: 9 }),
  fc.constant(["bold", "bold", "blank", "bold", "bold"]),
  fc.constant(["word", "number", "blank", "word", "number"]),
);

it("every cell that exceljs reads is in a chunk whose range holds it, whatever the layout", async () => {
  const property = fc.asyncProperty(
    fc.array(ROW, { maxLength: 25, size: "max" }),
    fc.array(fc.tuple(fc.nat(20), fc.nat(7), fc.nat(2), fc.nat(2)), { maxLength: 3 }),
    async (grid, merges) => {
      const bytes = await written([], (sheet) => {
        for (const [row, kinds] of grid.entries()) {
          for (const [column, kind] of kinds.entries()) {
            const cell = sheet.getCell(row + 1, column + 1);
            const id = 10_000 + row * 100 + column;
            if (kind !== "blank") cell.value = kind === "number" ? id : `w${id}`;
            if (kind === "bold") cell.font = { bold: true };
          }
        }
        for (const [at, [row, column, down, across]] of merges.entries()) {
          const top = at * 8 + (row % 5) + 1;
          sheet.mergeCells(top, column + 1, top + down, column + 1 + across);
        }
      });
      const chunks = await chunksOf(bytes);
      const loaded = await new ExcelJS.Workbook().xlsx.load(bytes.slice().buffer);
      loaded.worksheets[0]?.eachRow((row, top) =>
        row.eachCell((cell, left) => {
          if (cell.master !== cell || cell.value === null) return;
          const ranges = chunks
            .filter((chunk) => chunk.text.includes(cell.text))
            .map((chunk) => parseArea(chunk.location.a1Range));
          const cited = ranges.some(
            (range) => range && overlap(range, { top, left, bottom: top, right: left }),
          );
          expect(cited, cell.address).toBe(true);
        }),
      );
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 150, endOnFailure: true });
});
