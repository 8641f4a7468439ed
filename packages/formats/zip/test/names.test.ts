import { crc32 } from "node:zlib";
import { DocumentReader } from "@citable/core";
import { zip } from "@citable/zip";
import iconv from "iconv-lite";
import { describe, expect, it } from "vitest";
import { collect } from "../../../../tests/support/reading.js";
import { writeZip } from "../../../internal/archive/test/write-zip.js";

const reader = new DocumentReader({ handlers: [zip()] });
const named = (encoding, ...names) => names.map((name) => ({ name: iconv.encode(name, encoding) }));

async function read(entries, options = {}) {
  const bytes = writeZip(entries.map((entry) => ({ content: "Text", ...entry })));
  const chunks = await collect(reader.read(bytes, { name: "a.zip", ...options }));
  const texts = chunks.filter((chunk) => chunk.kind === "text");
  return {
    names: texts.map((chunk) => chunk.location.path.slice("a.zip::".length)),
    texts: texts.map((chunk) => chunk.text),
    codes: chunks.flatMap((chunk) => chunk.warnings.map((warning) => warning.code)),
  };
}

describe("names in a code page", () => {
  it.each([
    ["shift_jis", "見積書.txt", "経理/請求書の控え.txt", "マニュアル.txt"],
    ["gbk", "合同.txt", "财务/年度报告.txt", "会议纪要.txt"],
    ["big5", "報價單.txt", "人事/員工手冊.txt", "功能說明.txt"],
    ["euc-kr", "계약서.txt", "회의록/3월 회의.txt", "견적서.txt"],
    ["cp866", "Договор.txt", "Отчёты/март.txt", "СЧЕТ 15.txt"],
    ["windows-1251", "Договор.txt", "Отчёты/март.txt"],
    ["cp850", "Übersicht.txt", "Verträge/Müller.txt", "Informações.txt"],
    ["cp852", "Sprzedaż.txt", "Załączniki/Łódź.txt"],
    ["cp852", "Přehled.txt", "Účetnictví/březen.txt"],
    ["cp857", "Sözleşme.txt", "Satış raporları.txt"],
  ])("guesses %s, alike for each name alone and for all", async (encoding, ...names) => {
    expect(await read(named(encoding, ...names))).toMatchObject({
      names: names.toSorted(),
      codes: ["encoding_guessed"],
    });
    for (const name of names) expect((await read(named(encoding, name))).names).toEqual([name]);
  });

  it("tells a backslash from the same byte inside a character", async () => {
    const { names } = await read(named("shift_jis", "予定表\\ソフト.txt", "予定表\\", "予定表"));
    expect(names).toEqual(["予定表", "予定表/ソフト.txt"]);
  });

  it("keeps a name that is valid UTF-8 by chance with its folder, and true UTF-8 as it is", async () => {
    const utf8 = ["Résumé.txt", "e\u0301.txt", "新.txt", "सूची.txt"];
    const { names } = await read([...named("gbk", "目录/a.txt", "目录/报告.txt"), ...named("utf8", ...utf8)]);
    expect(names).toEqual(["目录/a.txt", "目录/报告.txt", ...utf8.map((name) => name.normalize())].sort());
  });

  it("prefers the Unicode Path field, unless the entry was renamed after it was written", async () => {
    const field = (stored) => {
      const extra = Buffer.from("up\x0b\0\x01....", "latin1");
      extra.writeUInt32LE(crc32(stored), 5);
      return Buffer.concat([extra, Buffer.from("Ω.txt")]);
    };
    const entries = ["_.txt", "new.txt"].map((name) => ({ name, extra: field("_.txt") }));
    expect(await read(entries)).toMatchObject({ names: ["new.txt", "Ω.txt"], codes: [] });
  });
});

describe("the encoding option", () => {
  it("decodes names and legacy text without a warning, and leaves UTF-8 alone", async () => {
    const entries = [
      { name: iconv.encode("一.txt", "shift_jis"), content: iconv.encode("古い", "shift_jis") },
      { name: "新しい.txt", content: "新しい文書" },
    ];
    expect(await read(entries, { encoding: "shift_jis" })).toEqual({
      names: ["一.txt", "新しい.txt"],
      texts: ["古い", "新しい文書"],
      codes: [],
    });
  });

  it.each([
    ["windows-1251", "cp866", "Договор.txt"],
    ["windows-1252", "cp850", "Verträge.txt"],
    ["utf-8", "shift_jis", "見積書.txt"],
  ])("as %s does not spoil names in %s", async (encoding, written, name) => {
    expect(await read(named(written, name), { encoding })).toMatchObject({
      names: [name],
      codes: ["encoding_guessed"],
    });
  });
});

describe("a count of entries that has wrapped", () => {
  const entries = (count) => [...Array(count - 1).fill({ name: "d/" }), { name: "last.txt" }];

  it.each([65_536, 65_538])("loses none of %i", async (count) => {
    expect(await read(entries(count))).toMatchObject({ names: ["last.txt"], codes: [] });
  });

  it("does not get round the limit", async () => {
    await expect(read(entries(65_538), { maxArchiveEntries: 10 })).rejects.toMatchObject({
      code: "limit_exceeded",
    });
  });
});
