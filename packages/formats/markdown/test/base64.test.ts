import { createHash } from "node:crypto";
import { describe, expect, it } from "vitest";
import { outlineOf, read } from "./reading.js";

const base64 = (bytes) => createHash("shake256", { outputLength: bytes }).update("seed").digest("base64");
const wrapped = (data, lineBreak = "\n") => data.match(/.{1,76}/g).join(lineBreak);
const PNG = "data:image/png;base64,";

describe("a picture's base64", () => {
  it.each([
    ["Before ![Yard](@) after", "Before Yard after"],
    ['[Plan](<@> "Title")', "Plan"],
    ['<img alt="Yard" src="@" srcset="@ 1x, @ 2x">', "Yard"],
    ["<div style=\"background: url('@')\">Yard</div>", "Yard"],
    ["| A | B |\n|---|---|\n| ![Yard](@) | 2 |", "A\tB\nYard\t2"],
    ["- ![Yard](@)\n- Gate", "- Yard\n- Gate"],
    ["> ![Yard](@) plan", "Yard plan"],
    ["# ![Yard](@) plan", "Yard plan"],
  ])("leaves %j, on one line or many", async (shape, text) => {
    for (const data of [
      base64(70),
      base64(20_000),
      wrapped(base64(900)),
      wrapped(base64(901), "\n>  "),
      wrapped(base64(902), " "),
    ]) {
      const source = shape.replaceAll("@", PNG + data);
      expect(await read(source)).toMatchObject([
        {
          markdown: shape.replaceAll("@", "data:…"),
          text,
          warnings: [],
          location: { startLine: 1, endLine: source.split("\n").length },
        },
      ]);
    }
  });

  it("takes its definition out of the chunks, however far off that is", async () => {
    const chunks = await read(
      `![Yard][image1]\n\n[image1]: <${PNG}${base64(300_000)}>\n\n[image2]: ${PNG}${base64(90)}\n`,
    );
    expect(chunks).toMatchObject([{ markdown: "![Yard][image1]", text: "Yard" }]);
  });

  it("leaves the lines of what follows exact, wherever its last line ends", async () => {
    for (let bytes = 171; bytes < 230; bytes++) {
      const data = wrapped(base64(bytes));
      const last = data.split("\n").length;
      expect(await outlineOf(`[a]: ${PNG}${data}\nNext words\n\n# End`)).toEqual([
        `definition 1-${last}`,
        `paragraph ${last + 1}-${last + 1}`,
        `heading ${last + 3}-${last + 3}`,
      ]);
    }
  });

  it("is found when percent-encoded in another address", async () => {
    const [chunk] = await read(
      `![v](https://b.example/?logo=${encodeURIComponent(PNG + base64(400))}&style=flat)`,
    );
    expect(chunk.markdown).toBe("![v](https://b.example/?logo=data:…&style=flat)");
  });
});

describe("other base64", () => {
  it.each([
    [`[Terms](data:application/pdf;base64,${base64(400)})`, "[Terms](data:…)"],
    [`    {"file": "${base64(400)}"}`, '    {"file": "(binary-data)"}'],
    [`    ${wrapped(base64(600), "\n    ")}\n    -----END-----`, "    (binary-data)\n    -----END-----"],
  ])("is left out with a warning (%#)", async (source, markdown) => {
    expect(await read(`Lead\n\n${source}`)).toMatchObject([
      { markdown: `Lead\n\n${markdown}`, warnings: [{ message: "Base64 data on line 3 was left out." }] },
    ]);
  });

  it.each([
    "`data:text/plain;base64,SGVsbG8=`",
    `sha512-${base64(64)}`,
    "0123456789abcdef".repeat(40),
    "GATTACA".repeat(80),
    [1, 2, 3, 4, 5]
      .map((n) => `src/main/java/com/example/billing/InvoiceServiceImplementation${n}`)
      .join("\n"),
  ])("stays where it is an example, a hash, a sequence or paths (%#)", async (source) => {
    expect(await read(source)).toMatchObject([{ markdown: source, warnings: [] }]);
  });
});
