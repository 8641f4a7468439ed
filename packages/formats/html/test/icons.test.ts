import { describe, expect, it } from "vitest";
import { markdownOf } from "./reading.js";

async function cellOf(content: string, attributes = ""): Promise<string | undefined> {
  const table = await markdownOf(
    `<table><tr><th>Feature<th>Plan<tr><td>Export<td${attributes}>${content}</table>`,
  );
  return /\| Export \|(.*)\|$/.exec(table)?.[1]?.trim();
}

describe("a cell", () => {
  it.each([
    ['<svg role=img aria-label="Not included"><path/></svg>', "Not included"],
    ["<svg><title>Included</title><path/></svg>", "Included"],
    ['<svg><use href="sprite.svg#icon-check"/></svg>', "✓"],
    ['<svg class="lucide lucide-circle-x" aria-hidden=true></svg>', "✗"],
    ['<div><i class="fa-solid fa-check fa-lg"></i></div>', "✓"],
    ['<i class="bi bi-x-circle-fill"></i>', "✗"],
    ['<i class="fa fa-check" title="Paid add-on"></i>', "✓ Paid add-on"],
    ['<i class="bi bi-check2"></i>', "✓"],
    ["<span class=material-icons>block</span>", "✗"],
    ['<span aria-label="Included"><i class="fa fa-check"></i></span>', "Included"],
    ['<span class="dot" title="Online"></span>', "Online"],
    ['<i class="fa fa-check" aria-hidden=true></i><span class=sr-only>Yes</span>', "✓ Yes"],
    ["<svg aria-label=Yes></svg><span class=visually-hidden>Yes</span>", "Yes"],
    ['<i class="fa fa-check"></i>Up to 5', "✓ Up to 5"],
    ["<span class=material-icons>check_circle</span>", "✓"],
    ["<span class=material-symbols-outlined>close</span>", "✗"],
    ["<span class=material-icons>cloud_off</span>", "cloud off"],
    ["<span class=material-icons>schedule</span>Daily", "Daily"],
    ['<svg data-testid="CheckCircleOutlineIcon" aria-hidden=true></svg>', "✓"],
    ["<img src=a.png alt=Yes>", "Yes"],
    ['<img src="/img/tick.png">', "✓"],
    ["<input type=checkbox checked disabled>", "☑"],
    ['<label><input type=checkbox style="display:none"><span></span></label>', "☐"],
    ["<input type=radio checked>Yes <input type=radio>No", "◉ Yes ○ No"],
    ['<button role=checkbox aria-checked=true><i class="fa fa-check"></i></button>', "☑"],
    ['<input value="12" placeholder="Amount">', "12"],
    ['<select><option value="">Choose<option selected>Gold<option>Silver</select>', "Gold"],
    ["<span style='font-family:Wingdings;mso-symbol-font-family:Wingdings'>ü</span>", "✓"],
    ['<font face="Wingdings 2">O</font>', "✗"],
    ["5 <font face=Symbol>m</font>g", "5 μg"],
  ])("with %s reads %s", async (content, text) => {
    expect(await cellOf(content)).toBe(text);
  });

  it("gives its own label only when it has nothing else", async () => {
    expect(await cellOf("", " aria-label=No")).toBe("No");
    expect(await cellOf("5", " aria-label=Seats")).toBe("5");
  });

  it.each([
    '<button><i class="fa fa-times"></i></button>',
    '<i class="fa fa-x-twitter"></i>',
    '<img src="img/clear.gif">',
    '<img src="x.gif" width=1>',
    '<svg class="icon block"></svg>',
    "Choose an item.",
    '<input placeholder="Amount">',
    '<select><option value="" selected>Choose<option>Gold</select>',
    "<span class=MsoPlaceholderText>Enter the sum</span>",
    '<w:Sdt ShowingPlcHdr="t">Enter the sum</w:Sdt>',
    "Click or tap here to enter text.",
  ])("invents no value for %s", async (content) => {
    expect(await cellOf(content)).toBe("");
  });

  it("leaves out a tooltip beside its text", async () => {
    expect(await cellOf('5 <i class="fa fa-info" title="Ask sales"></i>')).toBe("5");
  });
});

describe("outside tables", () => {
  it.each([
    [
      '<ul><li><i class="fa fa-check"></i>Fire<li><div><svg aria-label=Excluded></svg></div><p>Flood</ul>',
      "- ✓ Fire\n- Excluded Flood",
    ],
    ["<ul><li><input type=checkbox checked> Done<li><p><input type=checkbox>Open</ul>", "- ☑ Done\n- ☐ Open"],
    [
      '<p><i class="fa fa-check"></i>Fire<p><i class="fa fa-times"></i>Flood<p><a href=#><i class="fa fa-times"></i></a>Saved',
      "✓ Fire\n\n✗ Flood\n\nSaved",
    ],
    ["<ol><li>Choose an item.</ol><p>Size: <span>Choose an item.</span>", "1. Choose an item.\n\nSize:"],
    ['<p class="text-sm text-placeholder">Prices exclude tax', "Prices exclude tax"],
    ["<p><label><input type=checkbox checked>I agree</label>", "☑ I agree"],
    [
      '<input type=checkbox id=menu><div><i class="fa fa-times"></i><i class=material-icons>menu</i>Text</div>',
      "Text",
    ],
    [
      "<p><span style='font-family:Symbol'>·<span style='font:7.0pt \"Times New Roman\"'>&nbsp; </span>&nbsp;</span>Item",
      "• Item",
    ],
  ])("%s reads rightly", async (page, markdown) => {
    expect(await markdownOf(page)).toBe(markdown);
  });
});
