import fc from "fast-check";
import { SaxesParser } from "saxes";
import { describe, expect, it } from "vitest";
import { parseEvents } from "../../src/xml/events.js";
import type { Attributes, XmlListener } from "../../src/xml/listener.js";

type Event = ["open", string, Attributes] | ["close", string] | ["text", string];

/** Records what lies in the root element, with adjacent texts joined. */
function recorder(events: Event[]): XmlListener {
  let depth = 0;
  return {
    open(name, attributes) {
      depth++;
      events.push(["open", name, { ...attributes }]);
    },
    close(name) {
      depth--;
      events.push(["close", name]);
    },
    text(text) {
      const last = events.at(-1);
      if (last?.[0] === "text") last[1] += text;
      else if (depth > 0 && text !== "") events.push(["text", text]);
    },
  };
}

async function* cut(bytes: Buffer, sizes: readonly number[]) {
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const size = sizes[turn % sizes.length] ?? bytes.length;
    yield bytes.subarray(at, at + size);
    at += size;
  }
}

/** The events that a caller has seen by the last pause. */
async function ours(xml: string, sizes: readonly number[] = []): Promise<Event[]> {
  const events: Event[] = [];
  let seen = 0;
  for await (const _ of parseEvents("part.xml", cut(Buffer.from(xml), sizes), recorder(events)))
    seen = events.length;
  return events.slice(0, seen);
}

/** The slips that leave the structure sound, which the scanner lets pass. */
const SLIPS =
  /disallowed character\.|malformed character entity|undefined entity|duplicate attribute|"]]>" is disallowed/;

function theirs(xml: string): Event[] | "corrupt" {
  const events: Event[] = [];
  const listener = recorder(events);
  const faults: string[] = [];
  const parser = new SaxesParser({ xmlns: false, position: false });
  parser.on("opentag", ({ name, attributes }) => listener.open(name, attributes));
  parser.on("closetag", ({ name }) => listener.close(name));
  parser.on("text", listener.text);
  parser.on("cdata", listener.text);
  parser.on("error", ({ message }) => faults.push(message));
  parser.write(xml).close();
  return faults.every((fault) => SLIPS.test(fault)) ? events : "corrupt";
}

const joined = (part: fc.Arbitrary<string>, maxLength: number) =>
  fc.array(part, { maxLength }).map((parts) => parts.join(""));
const WORDS = [
  "a",
  "Finance team report",
  " ",
  "\t",
  "\n",
  "\r\n",
  "\r",
  "é",
  "漢",
  "😀",
  ">",
  "/",
  "=",
  "\v",
];
const REFERENCES = ["&amp;", "&lt;", "&quot;", "&#13;", "&#x1F600;", "&#0;", "&#xZ;", "&nbsp;", "&amp;lt;"];
const text = joined(fc.constantFrom(...WORDS, ...REFERENCES), 4);
const name = fc.constantFrom("a", "ab", "w:p", "w:pPr", "x-1.y", "_z", "größe");
const space = fc.constantFrom("", "", " ", "\r\n\t");
const attribute = fc
  .tuple(name, space, fc.constantFrom(['"', "'"], ["'", '"'], ['"', ""]), text)
  .map(([key, gap, [quote, other], value]) => ` ${key}${gap}=${gap}${quote}${value}${other}${quote}`);
const aside = fc.constantFrom("<!-- <a> & é -->", "<?step a > b?>", "<![CDATA[<a> &amp; ]] é\r\n]]>");

function element(depth: number, leaf: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const content = joined(depth === 0 ? leaf : fc.oneof(leaf, element(depth - 1, leaf)), 4);
  return fc
    .tuple(name, joined(attribute, 3), space, fc.option(content, { freq: 3 }))
    .map(([tag, attributes, gap, inner]) =>
      inner === null ? `<${tag}${attributes}${gap}/>` : `<${tag}${attributes}${gap}>${inner}</${tag}${gap}>`,
    );
}

const prolog = fc.constantFrom(
  "",
  '\ufeff<?xml version="1.0" encoding="UTF-8"?>\r\n',
  `<!DOCTYPE a [<!-- it's ]> --><!ENTITY b "]>">]>`,
);
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { maxLength: 5 });
const RUNS = { seed: 7, numRuns: 1000 };

describe("the scanner agrees with saxes, wherever the input is cut,", () => {
  it("on the events of a sound document", async () => {
    const document = fc
      .tuple(prolog, element(3, fc.oneof(text, aside)), space)
      .map((parts) => parts.join(""));
    await fc.assert(
      fc.asyncProperty(document, sizes, async (xml, pieces) => {
        expect(await ours(xml, pieces)).toEqual(theirs(xml));
      }),
      RUNS,
    );
  });

  it("on whether a damaged document can be read", async () => {
    const damage = fc.tuple(fc.nat(), fc.constantFrom(0, 1, 3, 9999), fc.constantFrom("", ...`<>/"'=& x`));
    await fc.assert(
      fc.asyncProperty(element(2, text), damage, sizes, async (sound, [place, lost, added], pieces) => {
        const characters = [...sound];
        const xml = characters.toSpliced(place % characters.length, lost, added).join("");
        // saxes reads a reference without its semicolon on to the next one, across any markup.
        fc.pre(!/&#[^;]*[&<"']/.test(xml));
        const outcome = await ours(xml, pieces).then(
          () => "sound",
          ({ code }) => code,
        );
        expect(outcome).toBe(theirs(xml) === "corrupt" ? "corrupt" : "sound");
      }),
      RUNS,
    );
  });
});

it("tells apart more repeated tags than it can remember", async () => {
  const tags = Array.from({ length: 20_000 }, (_, index) => `<c r="${index}"/>`.repeat(3));
  const xml = `<d>${tags.join("")}</d>`;
  expect(JSON.stringify(await ours(xml, [65_536]))).toBe(JSON.stringify(theirs(xml)));
});

it.each([
  ["<a><b>text", "it ends inside <b>"],
  ["<a><b></a>", "<b> is closed by another element's end tag"],
  ["<a/></a>", "an end tag closes nothing"],
  ["<a b=1/>", "the attribute b of <a> is malformed"],
  ["<a>1 < 2</a>", "a tag holds something that is not a name"],
  ["<a>R & D</a>", "an & begins no reference"],
  ["<a><!nothing here></a>", "a <! begins no comment, CDATA section or document type"],
  ["<a/>more", "it has text outside its root element"],
  ["<a/><a/>", "it has a second root element"],
  [" ", "it has no root element"],
])("says what is wrong with %j", async (xml, cause) => {
  await expect(ours(xml)).rejects.toThrow(`The part part.xml is not well-formed XML: ${cause}.`);
});

it("keeps a bracket that a generator left in a value", async () => {
  expect((await ours('<a b="1 < 2 > 0"/>'))[0]).toEqual(["open", "a", { b: "1 < 2 > 0" }]);
});

it("refuses a text that never ends", async () => {
  async function* endless() {
    yield Buffer.from("<a>");
    const piece = Buffer.alloc(2 ** 20, "x");
    for (let count = 0; count < 200; count++) yield piece;
  }
  const reading = async () => {
    for await (const _ of parseEvents("part.xml", endless(), recorder([])));
  };
  await expect(reading()).rejects.toMatchObject({ code: "limit_exceeded" });
});
