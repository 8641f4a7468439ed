import { describe, expect, it } from "vitest";
import { activeXCheckBox } from "../../../../internal/ooxml/test/active-x.js";
import { pastedTable } from "../../../../internal/ooxml/test/pasted-table.js";
import { chunks, lines, read, root } from "../docx.js";
import {
  cell,
  field,
  fieldChar,
  fieldCode,
  item,
  list,
  p,
  REPEATS,
  r,
  row,
  table,
  tag,
  val,
} from "../markup.js";

describe("a bullet", () => {
  it.each([
    ["\uf0fc", "Wingdings", "- ✓ Theft"],
    ["\uf0fb", "Wingdings", "- ✗ Theft"],
    ["\uf052", "Wingdings 2", "- ☑ Theft"],
    ["\uf072", "Webdings", "- ✗ Theft"],
    ["❌", "Segoe UI Emoji", "- ✗ Theft"],
    ["☐", "MS Gothic", "- ☐ Theft"],
    ["\uf0b7", "Symbol", "- Theft"],
    ["\uf0a7", "Wingdings", "- Theft"],
    ["o", "Courier New", "- Theft"],
  ])("%s in %s gives %s", async (bullet, font, line) => {
    const numbering = list(1, ["bullet", bullet, tag("w:rPr", `<w:rFonts w:ascii="${font}"/>`)]);
    expect(await lines(item(1, 0, "Theft"), { numbering })).toEqual([line]);
  });
});

it("takes small type that is moved off the line for a script", async () => {
  const moved = (text: string, size: number) => r(text, val("position", 8) + val("sz", size));
  const [chunk] = await chunks(p("Seed 10", moved("6", 12), " in 20", moved("24", 20)));
  expect(chunk?.text).toBe("Seed 10^6 in 2024");
});

describe("a drawing that stores text", () => {
  const content = pastedTable([
    ["Bidder", "Price"],
    ["Birch", "48,200"],
  ]);
  const related = {
    cells: { type: "image", target: "media/cells.emf", content },
    object: { type: "oleObject", target: "object.bin", content: "binary" },
    notes: { type: "package", target: "notes.txt", content: "The whole file" },
  };
  const vml = tag("v:shape", '<v:imagedata r:id="cells"/>');
  const object = (id: string, program: string) =>
    tag("w:object", vml, `<o:OLEObject r:id="${id}" ProgID="${program}"/>`);
  const textOf = async (graphic: string) => (await read(p("Bids", r(graphic)), { related })).markdown;

  it.each([
    ["DrawingML", tag("w:drawing", tag("a:graphicData", tag("pic:pic", '<a:blip r:embed="cells"/>')))],
    ["VML", tag("w:pict", vml)],
    ["the preview of a binary object", object("object", "Excel.Sheet.8")],
  ])("is read in %s", async (_, graphic) => {
    expect((await textOf(graphic)).match(/\| Birch \| 48,200 \|/g)).toHaveLength(1);
  });

  it("is not read for an equation, or beside the object itself", async () => {
    expect(await textOf(object("object", "Equation.3"))).toBe("Bids\n");
    expect(await textOf(object("notes", "Text"))).toBe("Bids\n\nThe whole file\n");
  });
});

it("reads an ActiveX check box", async () => {
  const files = activeXCheckBox("word", "0", "Insured") as Record<string, string>;
  const related = { box: { type: "control", target: "box.xml", content: files["word/box.xml"] } };
  const body = p("Cover", r(tag("w:object", '<w:control r:id="box" w:name="CheckBox1"/>')));
  expect(await lines(body, { related, files })).toEqual(["Cover", "☐ Insured"]);
});

describe("a content control", () => {
  const UNFILLED = "<w:showingPlcHdr/>";
  const NAMED = UNFILLED + tag("w:placeholder", val("docPart", "A1"));
  const control = (properties: string, ...content: string[]) =>
    tag("w:sdt", tag("w:sdtPr", properties), tag("w:sdtContent", ...content));
  const grey = (text: string) => r(text, val("rStyle", "PlaceholderText"));
  const glossary = (...prompt: string[]) => {
    const part = tag("w:docPart", tag("w:docPartPr", val("name", "A1")), tag("w:docPartBody", ...prompt));
    const content = root("w:glossaryDocument", tag("w:docParts", part));
    return { related: { glossary: { type: "glossaryDocument", target: "glossary.xml", content } } };
  };

  it("gives nothing while it shows its prompt, in a line, as a block or as a cell", async () => {
    const body =
      p("Supplier:", control(UNFILLED, r("Name of supplier"))) +
      control(UNFILLED, p(grey("Scope of the work"))) +
      table(row(REPEATS, "a", "b", "c"), row("Date", control(UNFILLED, cell("", "Signing day")), "Ann"));
    expect(await lines(body)).toEqual(["Supplier:", "H a|b|c / Date||Ann"]);
  });

  it("gives nothing of a prompt of several paragraphs, and all that follows it", async () => {
    const prompt = [p("Scope of the work"), p("Two pages at most")];
    expect(await lines(control(NAMED, ...prompt) + p("Terms"), glossary(...prompt))).toEqual(["Terms"]);
    expect(await lines(control(UNFILLED) + p("Terms"))).toEqual(["Terms"]);
  });

  it("gives nothing of Word's own prompts once their flag or control is lost", async () => {
    const body = p("Unit:", control("", r("Choose an item.")), grey("Click or tap here to enter text."));
    expect(await lines(body)).toEqual(["Unit:"]);
  });

  it("keeps a value that a program wrote without clearing the flag or the style", async () => {
    const body = p(control(NAMED, grey("Acme Ltd")), grey(" of Leeds"));
    expect(await lines(body, glossary(p("Name of supplier")))).toEqual(["Acme Ltd of Leeds"]);
  });

  it("keeps a template's fixed label, and not its requests", async () => {
    const fixed = (text: string) => p(control(`${UNFILLED}<w:temporary/>`, r(text)));
    expect(await lines(fixed("Education") + fixed("[School name]"))).toEqual(["Education"]);
  });
});

it("leaves out the prompt of an older template, and keeps other fields", async () => {
  const prompt = fieldChar("begin") + fieldCode("MACROBUTTON NoMacro [Type name]") + fieldChar("end");
  expect(await lines(p("To: ", prompt, field("REF a", "Ann")))).toEqual(["To: Ann"]);
});
