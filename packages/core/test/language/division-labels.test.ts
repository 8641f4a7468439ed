import { expect, test } from "vitest";
import { follows, type Label, labelOf } from "../../src/language/division-labels.js";

test.each([
  ["Item 7A. Market risk", "item", [7, 1], "Market risk"],
  ["ITEM 4(a). Officers", "item", [4, 1], "Officers"],
  ["Items 1 and 2. Business", "item", [1], "Business"],
  ["ARTICLE XIV—NOTICES", "article", [14], "NOTICES"],
  ["Section 2.01. Loans", "section.", [2, 1], "Loans"],
  ["Chapter Twelve: Pumps", "chapter", [12], "Pumps"],
  ["Part D Plans", "part a", [4], "Plans"],
  ["§ 12a Fristen", "§", [12, 1], "Fristen"],
  ["§§ 4 bis 6 (weggefallen)", "§", [4], "(weggefallen)"],
  ["Zweiter Abschnitt", "abschnitt", [2], ""],
  ["3. Teil: Miete", "teil", [3], "Miete"],
  ["Titre Ier : Du bail", "titre", [1], "Du bail"],
  ["Article premier", "article", [1], ""],
  ["Art. 2º Prazos", "art", [2], "Prazos"],
  ["Статья 5. Сроки", "статья", [5], "Сроки"],
  ["第二十三条 租金", "条", [23], "租金"],
  ["第１章　総則", "章", [1], "総則"],
  ["제3조(목적)", "조", [3], "(목적)"],
])("%j is labelled", (text, series, number, title) => {
  const label = labelOf(text);
  expect([label?.series, label?.number, text.slice(label?.length)]).toEqual([series, number, title]);
});

test.each([
  "Item 7 of this report has more",
  "Item 8, Financial Statements, has more",
  "§ 3 Abs. 2 gilt entsprechend.",
  "第3条の規定により",
  "Fiscal 2023 Results",
  "March 3 Meeting",
  "Part Time Staff",
])("%j is not", (text) => {
  expect(labelOf(text)).toBeUndefined();
});

test.each([
  ["Item 1", "Item 1A", true],
  ["Item 1B", "Item 2", true],
  ["Items 10, 11, 12 and 13.", "Item 14", true],
  ["Item 2", "Item 1A", false],
  ["Item 2", "Item 8", false],
  ["Item 2", "Note 3", false],
])("after %j, whether %j is next", (last, next, expected) => {
  expect(follows(labelOf(next) as Label, labelOf(last) as Label)).toBe(expected);
});
