import { expect, test } from "vitest";
import { buildPdf, chunksOf, MORE_PROSE, PROSE } from "../fixtures/build-pdf.js";

test("a heading that is level with a row does not draw its column into the table beside it", async () => {
  const rows = [..."ABCDEFGHIJKL"].map((site, at) => [`Site ${site}`, `${at + 10}.00`, `${at + 40} kW`]);
  const bytes = await buildPdf([
    ({ text }) => {
      text([...PROSE, ...PROSE], 50, 164);
      text("Meters", 130, 260, { bold: true });
      text([...MORE_PROSE, ...MORE_PROSE], 50, 308);
      for (const column of [0, 1, 2])
        text(
          rows.map((row) => row[column] ?? ""),
          320 + column * 80,
          200,
        );
    },
  ]);
  const tables = (await chunksOf(bytes)).flatMap((chunk) => chunk.tables);
  expect(tables.map((table) => table.rows.slice(1 - rows.length))).toEqual([rows.slice(1)]);
});
