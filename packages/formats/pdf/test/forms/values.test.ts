import { PDFName, PDFString } from "pdf-lib";
import { expect, test } from "vitest";
import type { Pen } from "../fixtures/build-pdf.js";
import { formatted, formOf, formText, placeOf, typed } from "../fixtures/form-fields.js";

const answerOf = async (draw: (pen: Pen) => unknown) =>
  (await formText((pen) => [pen.text("Answer:", 50, 400), draw(pen)])).join("|");

test("a drop-down gives the text that it shows, and not its code", async () => {
  const draw = (pen: Pen) => {
    const list = formOf(pen).form.createDropdown("depot");
    list.addToPage(pen.page, placeOf(100, 400));
    const options = [
      ["10", "North"],
      ["20", "South"],
    ].map((pair) => pair.map(PDFString.of));
    list.acroField.dict.set(PDFName.of("Opt"), pen.page.doc.context.obj(options));
    list.acroField.dict.set(PDFName.of("V"), PDFString.of("20"));
  };
  expect(await answerOf(draw)).toBe("Answer: South");
});

test("a list box gives every selected item, and no other", async () => {
  const draw = (pen: Pen) => {
    const list = formOf(pen).form.createOptionList("fuel");
    list.setOptions(["Gas", "Oil", "Wood"]);
    list.select(["Gas", "Wood"]);
    list.addToPage(pen.page, placeOf(100, 400, 120, 60));
  };
  expect(await answerOf(draw)).toBe("Answer: Gas, Wood");
});

test.each([
  ["0.125", "12.5%"],
  ["1234.4999999999998", "$1,234.50"],
  ["-1234.5", "(1.234,50 EUR)"],
  ["1200", "1,200"],
  ["5550104477", "(555) 010-4477"],
  ["2031-04-02", "2 April 2031"],
  ["20310402", "04/02/31"],
])("%s is read as the page shows it, %s", async (stored, shown) => {
  expect(await answerOf((pen) => formatted(pen, stored, shown, 100, 400))).toBe(`Answer: ${shown}`);
});

test.each([
  ["250", "$0.00"],
  ["250", "$25.10"],
  ["250", ""],
  ["-250", "250.00"],
  ["2031-04-02", "04/03/2031"],
  ["Ada", "Bob"],
])("%s is read as it is stored when the appearance is %j, which disagrees", async (stored, shown) => {
  expect(await answerOf((pen) => formatted(pen, stored, shown, 100, 400))).toBe(`Answer: ${stored}`);
});

test("a comb field gives its characters together", async () => {
  const draw = (pen: Pen) => {
    const field = typed(pen, "471100", 100, 400);
    field.setMaxLength(6);
    field.enableCombing();
    field.markAsDirty();
  };
  expect(await answerOf(draw)).toBe("Answer: 471100");
});

test("a password is not read", async () => {
  expect(await answerOf((pen) => typed(pen, "4711", 100, 400).enablePassword())).toBe("Answer:");
});

test("a field that no form lists, and that has no appearance, is read all the same", async () => {
  const draw = ({ page }: Pen) => {
    const { context } = page.doc;
    const field = { Subtype: "Widget", FT: "Tx", T: PDFString.of("site"), V: PDFString.of("12.5") };
    page.node.addAnnot(context.register(context.obj({ ...field, Rect: [100, 395, 200, 410] })));
  };
  expect(await answerOf(draw)).toBe("Answer: 12.5");
});
