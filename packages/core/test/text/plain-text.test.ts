import { DocumentReader } from "@citable/core";
import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";

const reader = new DocumentReader();
const read = (content, options = {}) =>
  collect(reader.read(Buffer.from(content), { name: "a.txt", ...options }));
const codes = (chunks) => chunks.flatMap((chunk) => chunk.warnings.map((warning) => warning.code));

describe("lines", () => {
  it("keeps whitespace, and counts every kind of line ending once", async () => {
    const [chunk] = await read("\n  indented\r\nnext\r\r\rlast\fpage\n");
    expect(chunk.text).toBe("  indented\nnext\n\n\nlast page");
    expect(chunk.citation).toBe("a.txt, lines 2-6");
  });

  it("does not count a CRLF twice where a piece ends between its bytes", async () => {
    const chunks = await read(`${"a".repeat(65535)}\r\nsecond`);
    expect(chunks.at(-1).location.endLine).toBe(2);
  });

  it("gives line ranges that slice back to the source", async () => {
    const line = fc
      .array(fc.constantFrom("Word ", "word ", "end. ", "  ", "# ", "é"), { maxLength: 40 })
      .map((parts) => parts.join(""));
    await fc.assert(
      fc.asyncProperty(
        fc.array(line, { minLength: 1, maxLength: 60, size: "max" }),
        fc.constantFrom("\n", "\r\n", "\r"),
        async (lines, end) => {
          const chunks = (await read(lines.join(end), { maxChars: 120 })).filter(
            (chunk) => chunk.kind === "text",
          );
          for (const { text, location } of chunks) {
            expect(lines.slice(location.startLine - 1, location.endLine).join("\n")).toContain(text);
            expect(text.split("\n")).toHaveLength(location.endLine - location.startLine + 1);
          }
          expect(
            chunks
              .map((chunk) => chunk.text)
              .join("")
              .replace(/\s/g, ""),
          ).toBe(lines.join("").replace(/\s/g, ""));
        },
      ),
      { seed: 5, numRuns: 200 },
    );
  });

  it("cuts a log between its lines", async () => {
    const lines = Array.from(
      { length: 3000 },
      (_, at) => `2026-01-05 10:00 Job ${at} started. It took ${at % 9} ms`,
    );
    for (const { text, location } of await read(lines.join("\n"))) {
      expect(text).toBe(lines.slice(location.startLine - 1, location.endLine).join("\n"));
    }
  });

  it("reads a line of several megabytes whole, as one line", async () => {
    const line = "Some words. ".repeat(200_000).trim();
    const chunks = await read(`${line}\nnext`);
    expect(
      chunks
        .map((chunk) => chunk.text.trim())
        .join(" ")
        .replace("\n", " ") === `${line} next`,
    ).toBe(true);
    expect([chunks.at(-2).location.endLine, chunks.at(-1).location.endLine]).toEqual([1, 2]);
  });

  it.each(["app.log", "ci.yaml", "Cargo.toml", "setup.ini", "index.rst"])(
    "reads %s as text",
    async (name) => {
      expect((await read("key = 1\n", { name }))[0].citation).toBe(`${name}, line 1`);
    },
  );

  it("drops terminal colour codes whole", async () => {
    expect((await read("\x1b[1;32mPASS\x1b[0m all [0m]"))[0].text).toBe("PASS all [0m]");
  });

  it("keeps a very long run of combining marks, in stretches that are quick to normalise", async () => {
    const text = (await read(`x${"\u0301\u0316".repeat(6400)}`)).map((chunk) => chunk.text).join("");
    expect(text).toBe(`x${`${"\u0316".repeat(64)}${"\u0301".repeat(64)}\u034f`.repeat(100)}`);
  });

  it("names an empty file and a blank one", async () => {
    expect(codes(await read(""))).toEqual(["empty_file"]);
    expect(codes(await read(" \n\n"))).toEqual(["no_content"]);
  });
});

describe("encodings", () => {
  const SAMPLE = "Grüße aus Köln – 20 € “netto”";

  it.each(["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"])(
    "reads %s by its mark",
    async (encoding) => {
      const chunks = await read(iconv.encode(SAMPLE, encoding, { addBOM: true }));
      expect([chunks[0].text, codes(chunks)]).toEqual([SAMPLE, []]);
    },
  );

  it.each([
    ["utf-16le", SAMPLE],
    ["utf-16be", "Привет, как дела сегодня"],
    ["utf-16le", "这是一个用来测试的句子。\n第二行也是中文。\n"],
  ])("reads %s without a mark", async (encoding, text) => {
    expect((await read(iconv.encode(text, encoding)))[0].text).toBe(text.trim());
  });

  it.each([
    ["windows-1252", SAMPLE],
    ["windows-1252", "café"],
    ["windows-1252", "Total: 5 €"],
    ["windows-1252", "Añadir más información sobre São Paulo"],
    ["windows-1250", "Příliš žluťoučký kůň úpěl ďábelské ódy na to, že se není kde schovat."],
    ["windows-1251", "Отчёт о продажах за третий квартал готов к отправке."],
    ["windows-1251", "Name: Иван Петров"],
    ["gb18030", "City: 北京上海"],
    ["windows-1253", "Η έκθεση για το τρίτο τρίμηνο είναι έτοιμη και θα σταλεί αύριο."],
    ["shift_jis", "これは第三四半期の売上報告書です。ご確認ください。"],
    ["gb18030", "这是我们第三季度的销售报告，请大家在会议之前看一下。"],
    ["euc-kr", "이 보고서는 삼 분기의 매출을 정리한 것입니다."],
  ])("guesses %s, and says that it is a guess", async (encoding, text) => {
    const chunks = await read(iconv.encode(text, encoding));
    expect([chunks[0].text, codes(chunks)]).toEqual([text, ["encoding_guessed"]]);
  });

  it("finds a first accent that comes late", async () => {
    const chunks = await read(iconv.encode(`${"Plain words.\n\n".repeat(90_000)}Résumé`, "windows-1252"));
    expect(chunks.at(-1).text).toMatch(/Résumé$/);
  });

  it("keeps damaged UTF-8 as UTF-8, and names the line", async () => {
    const [chunk] = await read(Buffer.concat([Buffer.from("Größe über\nnaïve "), Buffer.from([0xc3])]));
    expect(chunk.text).toBe("Größe über\nnaïve \ufffd");
    expect(chunk.warnings[0]).toEqual({
      code: "undecodable_text",
      message: expect.stringContaining("line 2"),
    });
  });

  it("takes the caller's encoding without a warning", async () => {
    const chunks = await read(iconv.encode("Да", "koi8-r"), { encoding: "koi8-r" });
    expect([chunks[0].text, codes(chunks)]).toEqual(["Да", []]);
  });
});
