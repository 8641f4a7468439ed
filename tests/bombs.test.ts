import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { constants, deflateRawSync } from "node:zlib";
import JSZip from "jszip";
import { expect, it } from "vitest";
import { citable, jsonLines } from "./support/cli.js";
import { folderWith } from "./support/reading.js";

const DEPTH = 100_000;
const nest = (open, core, close) => open.repeat(DEPTH) + core + close.repeat(DEPTH);

/** An archive whose first entry inflates to 3 GB, and declares that or next to nothing. */
async function bomb(files, declaredSize) {
  const mebibyte = deflateRawSync(Buffer.alloc(2 ** 20, "a"), { finishFlush: constants.Z_FULL_FLUSH });
  const archive = new JSZip();
  const [first, ...rest] = files;
  archive.file(first, Buffer.concat([...Array(3000).fill(mebibyte), deflateRawSync("")]), {
    createFolders: false,
  });
  for (const name of rest) archive.file(name, "<Types/>");
  const bytes = await archive.generateAsync({ type: "nodebuffer", compression: "STORE" });
  const record = bytes.subarray(bytes.indexOf("PK\x01\x02", 0, "latin1"));
  record.writeUInt16LE(8, 10);
  record.writeUInt32LE(declaredSize, 24);
  return bytes;
}

const laughs = Array.from({ length: 12 }, (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`).join(
  "",
);

it.each([
  ["honest.zip", () => bomb(["a.txt"], 3000 * 2 ** 20), /limit_exceeded/],
  ["lying.zip", () => bomb(["a.txt"], 10), /limit_exceeded/],
  ["bomb.docx", () => bomb(["word/document.xml", "[Content_Types].xml"], 3000 * 2 ** 20), /limit_exceeded/],
  ["laughs.xml", () => `<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><a>&e12;</a>`, /entit/i],
  ["external.xml", (secret) => `<!DOCTYPE a [<!ENTITY e SYSTEM "${secret}">]><a>Before &e;</a>`, /entit/i],
  ["deep.json", () => nest("[", '"core"', "]"), /core|limit_exceeded/],
  ["deep-objects.json", () => nest('{"a":', '"core"', "}"), /core|limit_exceeded/],
  ["deep.xml", () => nest("<a>", "core", "</a>"), /core|limit_exceeded/],
  ["deep.html", () => nest("<div>", "core", "</div>"), /core|limit_exceeded/],
  ["deep-tables.html", () => nest("<table><tr><td>", "core", "</td></tr></table>"), /core|limit_exceeded/],
  ["deep.md", () => nest("> - ", "core", ""), /core/],
])(
  "reads or refuses %s under a 512 MB heap, and reads the rest of the folder",
  async (name, build, outcome) => {
    const secret = pathToFileURL(join(folderWith({ "secret.txt": "Outside the folder" }), "secret.txt"));
    const cwd = folderWith({ [name]: await build(secret), "z.txt": "The rest" });
    const { stdout } = citable(["read", "."], { cwd, env: { NODE_OPTIONS: "--max-old-space-size=512" } });
    const chunks = jsonLines(stdout);
    expect(chunks.pop()?.text).toBe("The rest");
    expect(JSON.stringify(chunks.map(({ text, warnings }) => [text.slice(-200), warnings]))).toMatch(outcome);
    expect(stdout).not.toMatch(/Outside the folder|handler_failed/);
  },
);
