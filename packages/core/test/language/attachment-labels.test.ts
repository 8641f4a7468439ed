import { expect, test } from "vitest";
import { attachmentLabelOf } from "../../src/language/attachment-labels.js";

test.each([
  ["SCHEDULE 1", "schedule", "1", ""],
  ["Schedule 2.01(a) – Lenders", "schedule", "2.01(a)", "Lenders"],
  ["EXHIBIT “B-1”\nForm of Note", "exhibit", "B-1", "Form of Note"],
  ["Exhibit AA: Plans", "exhibit", "AA", "Plans"],
  ["Annex IV. Prices", "annex", "IV", "Prices"],
  ["Appendix Two", "appendix", "Two", ""],
  ["THE SECOND SCHEDULE", "schedule", "SECOND", ""],
  ["THE SCHEDULE", "schedule", undefined, ""],
  ["Appendix: Sources", "appendix", undefined, "Sources"],
  ["Anlage 3 zum Mietvertrag", "anlage", "3", "zum Mietvertrag"],
  ["Annexe n° 2 : Tarifs", "annexe", "2", "Tarifs"],
  ["Załącznik nr 4", "załącznik", "4", ""],
  ["Приложение №1 к Договору", "приложение", "1", "к Договору"],
  ["ПРИЛОЖЕНИЕ Б", "приложение", "Б", ""],
  ["2. számú melléklet", "melléklet", "2", ""],
  ["EK-1 Fiyatlar", "ek", "1", "Fiyatlar"],
  ["附件一：价格表", "附件", "一", "价格表"],
  ["（別紙２）", "別紙", "２", ""],
])("%j opens with the label of an attachment", (text, word, numeral, rest) => {
  const label = attachmentLabelOf(text);
  expect([label?.word, label?.numeral, text.slice(label?.length)]).toEqual([word, numeral, rest]);
});

test.each([
  "Schedule a meeting",
  "Schedule of Rates",
  "Schedule 2025",
  "Annexation",
  "schedule 1",
  "附件是合同的一部分",
])("%j does not", (text) => expect(attachmentLabelOf(text)).toBeUndefined());
