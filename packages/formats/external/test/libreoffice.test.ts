import { createHash } from "node:crypto";
import { once } from "node:events";
import { chmodSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CompoundFile } from "@citable/core/internal";
import { findLibreOffice, libreOffice } from "@citable/external";
import { createReader } from "citable";
import JSZip from "jszip";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { isAvailable, onPath } from "../../../../tests/support/installed.js";
import { collect, folderWith } from "../../../../tests/support/reading.js";
import manifest from "../package.json" with { type: "json" };
import { freezePptx } from "../src/libreoffice/freeze/pptx.js";
import { binaryWorkbook, cell, frame, openDocument, savedAs, sheet, slide } from "./fixtures.js";

const reader = createReader({ handlers: libreOffice() });
const read = (name, bytes) => collect(reader.read(Buffer.from(bytes), { name }));
const textOf = async (name, bytes) => (await read(name, bytes)).map((chunk) => chunk.text).join("\n");

/** Makes a fixture on first use. */
function shared(make) {
  let made: Promise<Buffer> | undefined;
  return () => (made ??= make());
}

const odt = () =>
  openDocument(
    "text",
    '<text:h text:outline-level="1">Leave</text:h><text:p>Café closed on <text:date>3 May 2003</text:date>, see <text:file-name text:display="full">leave.odt</text:file-name>.</text:p>',
  );
const ods = () =>
  openDocument(
    "spreadsheet",
    sheet("Costs", [
      [cell("Item"), cell("Price")],
      [cell("Rent", '"Re"&amp;"nt"'), cell(1234.5, "1234+0.5")],
      [cell("Luck 7", '"Luck "&amp;RAND()'), cell(0.25, "RAND()")],
    ]),
  );
const odp = () =>
  openDocument("presentation", slide("Opening") + slide("Printed <text:date>3 May 2003</text:date>"));
const field = (code, result) => String.raw`{\field{\*\fldinst {\b\fs20 ${code}}}{\fldrslt ${result}}}`;
const rtf = String.raw`{\rtf1\ansi Closed on ${field("DATE", "3 May 2003")}, see ${field("FILENAME \\\\p", "leave.rtf")}.\par}`;
const doc = shared(async () => savedAs("doc", await odt()));
const xls = shared(async () => savedAs("xls", await ods()));

/** A copy of a compound file with one stream edited. */
async function edited(bytes, name, edit) {
  const copy = Buffer.from(bytes);
  const file = await CompoundFile.open({
    size: bytes.length,
    read: async (at, length) => bytes.subarray(at, at + length),
  });
  const stream = await file.read(name);
  edit(stream);
  await file.writeInto(copy, name, stream);
  return copy;
}

afterEach(() => vi.unstubAllEnvs());

it("declares its handlers in package.json", () => {
  expect(manifest.citable.handlers).toMatchObject(
    libreOffice().map(({ id, extensions }) => ({ id, extensions })),
  );
});

it("says so when LibreOffice is missing, and still reads what needs none", async () => {
  vi.stubEnv("CITABLE_SOFFICE", join(folderWith(), "soffice"));
  expect(await findLibreOffice()).toBeUndefined();
  await expect(read("a.rtf", rtf)).rejects.toMatchObject({
    code: "handler_missing",
    message: expect.stringContaining("CITABLE_SOFFICE"),
  });
  expect(await read("a.xls", "<table><tr><td>Rent</td></tr></table>")).toMatchObject([{ kind: "html" }]);
  expect(await read("a.doc", "Just words.")).toMatchObject([{ kind: "text" }]);
});

it.skipIf(process.platform === "win32")("changes its version with LibreOffice's build", () => {
  const versionWith = (build) => {
    const folder = folderWith({ soffice: "", versionrc: `[Version]\nbuildid=${build}\n` });
    chmodSync(join(folder, "soffice"), 0o755);
    return libreOffice({ path: join(folder, "soffice") })[0].version;
  };
  expect(new Set(["a", "a", "b"].map(versionWith)).size).toBe(2);
});

describe.skipIf(!isAvailable("LibreOffice", onPath("soffice")))(
  "with LibreOffice",
  { tags: ["slow"] },
  () => {
    it("finds it", async () => {
      expect(await findLibreOffice()).toEqual({
        path: onPath("soffice"),
        version: expect.stringMatching(/^\d+\.\d+/),
      });
    });

    it("reads text as it was saved, side by side, under the original's path and hash", async () => {
      const bytes = await odt();
      const [chunks, text] = await Promise.all([read("-x.odt", bytes), textOf("rtf.doc", rtf)]);
      expect(chunks).toMatchObject([
        {
          kind: "word",
          text: expect.stringContaining("Café closed on 3 May 2003, see leave.odt."),
          citation: "-x.odt, Leave",
          sourceHash: createHash("sha256").update(bytes).digest("hex"),
        },
      ]);
      expect(text).toBe("Closed on 3 May 2003, see leave.rtf.");
    });

    it("finds a .doc by content, in a ZIP too, and keeps the stored results of its fields", async () => {
      const bytes = await edited(await doc(), "WordDocument", (stream) => {
        stream.write("filed", stream.lastIndexOf("/file", undefined, "utf16le"), "utf16le");
      });
      const zip = await new JSZip()
        .file("a.docx", bytes)
        .file("b", bytes)
        .generateAsync({ type: "nodebuffer" });
      const [misnamed, unnamed] = await read("pack.zip", zip);
      expect(misnamed).toMatchObject({
        citation: "pack.zip::a.docx, Leave",
        warnings: [{ code: "extension_mismatch" }],
      });
      expect(misnamed.text).toMatch(/Café closed on .*filed\.$/);
      expect(unnamed.markdown).toBe(misnamed.markdown);
    });

    it("cites cells, and calculates nothing again", async () => {
      expect(await read("a.ods", await ods())).toMatchObject([
        {
          kind: "excel",
          citation: "a.ods, Costs!A1:B3",
          tables: [
            {
              rows: [
                ["Rent", "1234.5"],
                ["Luck 7", "0.25"],
              ],
            },
          ],
        },
      ]);
      expect(await textOf("a.xlsb", await binaryWorkbook())).toContain("42.5");
    });

    it("shows an error that Excel stored as 0", async () => {
      const error = cell(0, "NA()").replace(">0<", ">#N/A<");
      expect(await textOf("a.ods", await openDocument("spreadsheet", sheet("S", [[error]])))).toContain(
        "#N/A",
      );
    });

    it("gives the same chunks of an .xls in any locale and time zone", async () => {
      const chunks = await read("a.xls", await xls());
      expect(chunks[0].tables[0].rows).toEqual([
        ["Rent", "1234.5"],
        [expect.stringMatching(/^Luck [\d.]+$/), expect.stringMatching(/^0\.\d+$/)],
      ]);
      vi.stubEnv("LC_ALL", "de_DE.UTF-8");
      vi.stubEnv("TZ", "Pacific/Kiritimati");
      expect(await read("a.xls", await xls())).toEqual(chunks);
    });

    it("cites slides, in a .pot found by content too", async () => {
      const expected = [1, 2].map((number) => ({ kind: "powerpoint", location: { slide: number } }));
      const chunks = await read("a.odp", await odp());
      expect(chunks).toMatchObject(expected);
      expect(chunks[1].text).toBe("Printed 3 May 2003");
      const legacy = await read("a.pot", await savedAs("ppt", await odp()));
      expect(legacy).toMatchObject(expected);
    });

    it("takes out the dates that LibreOffice fills into a converted presentation", async () => {
      const file = join(folderWith({ "a.pptx": await savedAs("pptx", await odp()) }), "a.pptx");
      const frozen = await freezePptx(file, { options: {}, countUnpacked() {} });
      expect(await textOf("a.pptx", readFileSync(file))).toMatch(/Printed \S+$/);
      expect(await textOf("a.pptx", readFileSync(frozen))).toMatch(/Printed$/);
    });

    it("reads no file and no address that a document names", async () => {
      const requests = [];
      const server = createServer((request, response) => {
        requests.push(request.url);
        response.end("SECRET");
      }).listen(0, "127.0.0.1");
      await once(server, "listening");
      onTestFinished(() => void server.close());
      const web = `http://127.0.0.1:${server.address().port}`;
      const local = pathToFileURL(join(folderWith({ "local.csv": "SECRET\n" }), "local.csv")).href;
      const places = [local, `${web}/remote.csv`];
      const picture = (name) => frame(`<draw:image xlink:type="simple" xlink:href="${web}/${name}.png"/>`);
      const sections = places.map(
        (href, at) =>
          `<text:section text:name="S${at}"><text:section-source xlink:href="${href}" text:filter-name="Text"/><text:p>Saved</text:p></text:section>`,
      );
      const formulas = [
        `WEBSERVICE("${web}/service")`,
        ...places.map((href) => `[&apos;${href}&apos;#$Sheet1.A1]`),
      ];
      const cells = formulas.map((formula) => [cell("Saved", formula), cell(undefined, formula)]);
      const linkedSheet = sheet("Linked", [[cell("Saved")]], `<table:table-source xlink:href="${local}"/>`);
      const included = [
        ...places.map((href) => `INCLUDETEXT "${href}"`),
        `INCLUDEPICTURE "${web}/rtf.png" \\\\d`,
      ];
      const files = {
        odt: await openDocument("text", `${sections.join("")}<text:p>${picture("text")}</text:p>`),
        ods: await openDocument("spreadsheet", sheet("Cells", cells) + linkedSheet),
        odp: await openDocument("presentation", slide("Saved", picture("slide"))),
        rtf: `{\\rtf1 ${included.map((code) => field(code, "Saved")).join(" ")}\\par}`,
      };
      for (const [legacy, from] of [
        ["doc", "odt"],
        ["xls", "ods"],
        ["ppt", "odp"],
      ])
        files[legacy] = await savedAs(legacy, files[from]);
      requests.length = 0;
      for (const [extension, bytes] of Object.entries(files)) {
        const text = await textOf(`a.${extension}`, bytes);
        expect([extension, requests, text.includes("SECRET"), text.includes("Saved")]).toEqual([
          extension,
          [],
          false,
          true,
        ]);
      }
    });

    it.each([
      ["noise.doc", "corrupt", () => Buffer.from(Array.from({ length: 900 }, (_, at) => (at * 151) % 256))],
      ["cut.doc", "corrupt", async () => (await doc()).subarray(0, 3000)],
      [
        "wiped.xls",
        "corrupt",
        async () => edited(await xls(), "Workbook", (stream) => stream.fill("words ")),
      ],
      [
        "wiped.doc",
        "corrupt",
        async () => edited(await doc(), "WordDocument", (stream) => stream.fill("words ", 0).fill(0, 10, 12)),
      ],
      ["words.odt", "corrupt", () => "Just words."],
      ["unclosed.odt", "corrupt", () => openDocument("text", "<text:p>Open")],
      ["locked.odt", "encrypted", () => openDocument("text", "", "<m:encryption-data/>")],
      [
        "locked.doc",
        "encrypted",
        async () => edited(await doc(), "WordDocument", (stream) => (stream[11] |= 1)),
      ],
      // A FilePass record for RC4, straight after the first record.
      [
        "locked.xls",
        "encrypted",
        async () =>
          edited(await xls(), "Workbook", (stream) => stream.write("2f003600010001000100", 20, "hex")),
      ],
    ])("refuses %s as %s", async (name, code, make) => {
      await expect(read(name, await make())).rejects.toMatchObject({ code, path: name });
    });
  },
);
