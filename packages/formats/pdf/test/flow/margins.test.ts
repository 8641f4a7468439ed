import { degrees } from "pdf-lib";
import { expect, test } from "vitest";
import { buildPdf, chunksOf, outlineOf, type Pen, PROSE } from "../fixtures/build-pdf.js";

const read = async (pages: ((pen: Pen) => unknown)[]) =>
  (await chunksOf(await buildPdf(pages))).map(({ text, location }) => [text, location.pageLabel]);
const body = PROSE.join(" ");

test("a running head that changes by section leaves the chunks, even where a section has one page", async () => {
  const heads = ["Boilers", "Boilers", "Pumps", "Lamps", "Lamps", "Lamps"];
  const chunks = await read(
    heads.map((head, at) => ({ text }) => [
      text(head, 50, 40),
      text(`${at + 21}`, 530, 40),
      text(PROSE, 50, 200),
    ]),
  );
  expect(chunks).toEqual(heads.map((_, at) => [body, `${at + 21}`]));
});

test("text beside a page number stays in the chunks where no page repeats any", async () => {
  const heads = ["North site", "South site", "East site"];
  const chunks = await read(
    heads.map((head, at) => ({ text }) => [
      text(head, 50, 40),
      text(`${at + 1}`, 530, 40),
      text(PROSE, 50, 200),
    ]),
  );
  expect(chunks.map(([text]) => text)).toEqual(heads.map((head) => `${head}\n\n${body}`));
});

test("a chapter's first page has its label, though it prints its number at the foot", async () => {
  const chunks = await read(
    [7, 8, 9].map((number) => ({ text }) => [
      text(`${number}`, 300, number === 7 ? 770 : 40),
      text(PROSE, 50, 200),
    ]),
  );
  expect(chunks).toEqual(["7", "8", "9"].map((label) => [body, label]));
});

test("a Roman number inside a footer is the page's label", async () => {
  const labels = ["i", "ii", "iii"];
  const chunks = await read(
    labels.map((label) => ({ text }) => [text(PROSE, 50, 200), text(`Page ${label} of iii`, 280, 770)]),
  );
  expect(chunks).toEqual(labels.map((label) => [body, label]));
});

test("a page that holds only running text is still in a chunk", async () => {
  const bytes = await buildPdf(
    [1, 2, 3].map((number) => ({ text }) => [
      text("Facilities handbook", 50, 40),
      number !== 2 && text(PROSE, 50, 200),
    ]),
  );
  expect((await chunksOf(bytes)).map(({ location }) => location.page)).toEqual([1, 2, 3]);
});

test("a stamp up the side of the page comes before the text, not inside it", async () => {
  const stamp = "Received by the Records team on 4 May";
  const blocks = await outlineOf(({ page, text }) => {
    text("Boilers", 80, 150, { size: 16 });
    text(PROSE, 80, 400);
    page.drawText(stamp, { x: 30, y: 300, size: 14, rotate: degrees(90) });
  });
  expect(blocks).toEqual([`paragraph: ${stamp}`, "h1: Boilers", `paragraph: ${body}`]);
});

const withFooter = (numbers: number[]) =>
  read(
    numbers.map((number) => ({ text }) => [
      text(PROSE, 50, 200),
      text("Facilities handbook", 50, 770),
      text(`${number}`, 530, 770),
    ]),
  );

test("page numbers beside a running footer leave the chunks of an extract that skips pages", async () => {
  const numbers = [2, 5, 11, 15, 22];
  expect(await withFooter(numbers)).toEqual(numbers.map((number) => [body, `${number}`]));
});

test("numbers beside a running footer stay when they do not rise with the pages", async () => {
  const numbers = [40, 7, 93, 15, 2];
  expect(await withFooter(numbers)).toEqual(numbers.map((number) => [`${body}\n\n${number}`, undefined]));
});

test("a page number leaves the chunks though the text runs on below it", async () => {
  const chunks = await read(
    [1, 2, 3, 4].map((number) => ({ text }) => [
      text(PROSE, 50, number === 3 ? 730 : 200),
      text(`${number}`, 560, 720),
    ]),
  );
  expect(chunks).toEqual(["1", "2", "3", "4"].map((label) => [body, label]));
});
