import { DocumentReader } from "@citable/core";
import { csv } from "@citable/csv";
import { html } from "@citable/html";
import { describe, expect, it } from "vitest";
import { decoderFor } from "../../src/text/encodings.js";

async function read(bytes, options = {}) {
  const reader = new DocumentReader({ handlers: [html(), csv()] });
  const { blocks, metadata, warnings } = await reader.readDocument(Buffer.from(bytes, "latin1"), {
    name: "a.txt",
    ...options,
  });
  return {
    text: blocks.at(-1).content,
    encoding: metadata.encoding,
    codes: warnings.map(({ code }) => code),
    blocks,
  };
}

const JAPANESE = "\x1b$BF|K\\8l\x1b(B";
const SAMPLES = [
  ["iso-2022-jp", `a ${JAPANESE} \x1b(J\\5\x1b(B\\`, "a 日本語 ¥5\\"],
  ["iso-2022-jp", `\x1b(I6E\x1b(B \x0e6E\x0f \xb6\xc5 ${JAPANESE}`, "ｶﾅ ｶﾅ ｶﾅ 日本語"],
  ["iso-2022-jp", "\x1b$AVPND\x1b$(CGQ1[\x1b$(D0!\x1b(B caf\x1b.A\x1bNi", "中文한글丂 café"],
  ["iso-2022-kr", "\x1b$)Ca \x0eGQ1[\x0f\n\x0eGQ 1[\x0f", "a 한글\n한 글"],
  ["iso-2022-cn", "\x1b$)A\x0eVPND\x0f b", "中文 b"],
];
const DECLARED_ONLY = [
  ["hz-gb-2312", "~{VPND~} ~~ a~\nb", "中文 ~ ab"],
  ["utf-7", "caf+AOk- 1 +- 1", "café 1 + 1"],
];

describe("ISO 2022", () => {
  it.each(SAMPLES)("is known by its escapes: %s %#", async (encoding, bytes, text) => {
    expect(await read(bytes)).toMatchObject({ text, encoding, codes: [] });
  });

  it.each([...SAMPLES, ...DECLARED_ONLY])("decodes byte by byte: %s %#", async (encoding, bytes, text) => {
    const decoder = await decoderFor(encoding);
    const pieces = [...Buffer.from(bytes, "latin1")].map((byte) => decoder.write(Uint8Array.of(byte)));
    expect(pieces.join("") + decoder.end()).toBe(text);
  });

  it.each([...DECLARED_ONLY, ["ISO-2022-JP-2", JAPANESE, "日本語"], ["utf-8", JAPANESE, "日本語"]])(
    "is read in a page that declares %s",
    async (label, bytes, text) => {
      expect((await read(`<meta charset="${label}"><p>${bytes}`, { name: "a.html" })).text).toBe(text);
    },
  );

  it("is found late in a file, across two pieces", async () => {
    const { text } = await read(`${"\n".repeat(2 ** 20 - 1)}${JAPANESE}`);
    expect(text).toBe("日本語");
  });

  it("is not taken for binary where it shifts often", async () => {
    const { blocks } = await read(`\x1b$)C${"\x0eGQ\x0f,\x0e1[\x0f\n".repeat(9)}`, { name: "a.csv" });
    expect(blocks[0].rows[1].cells).toEqual(["한", "글"]);
  });

  it.each([
    ["a set without a table", "\x1b$)G\x0eD!\x0f", {}],
    ["a stretch inside UTF-8", `caf\xc3\xa9 ${JAPANESE}`, {}],
    ["another encoding chosen", JAPANESE, { encoding: "shift_jis" }],
  ])("is reported with %s", async (_, bytes, options) => {
    expect((await read(bytes, options)).codes).toEqual(["undecodable_text"]);
  });

  it("is not a terminal's log", async () => {
    const log = "\x1b[1;32mPASS\x1b(B\x1b[m all \x1b)0";
    expect(await read(log)).toMatchObject({
      encoding: "utf-8",
      codes: [],
      text: expect.stringMatching(/^PASS all/),
    });
  });
});
