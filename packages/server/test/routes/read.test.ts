import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { createReader, pdf } from "citable";
import { describe, expect, it } from "vitest";
import { jsonLines, SAMPLES } from "../../../../tests/support/cli.js";
import { collect, folderWith } from "../../../../tests/support/reading.js";
import { ADMIN_KEY, formOf, until } from "../../../../tests/support/server.js";
import { buildPdf } from "../../../formats/pdf/test/fixtures/build-pdf.js";
import { describedApi, failureOf } from "../described-api.js";

/** A third party's handler, which does as its file says. It leaves a file called `closed` when it stops. */
const HANDLER = `
import { writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
export default { id: "acme", kind: "acme", extensions: [".acme"], async *read(source) {
  const order = Buffer.from(await source.bytes()).toString();
  if (order === "stall") await sleep(30_000);
  try {
    for (let at = 0; order === "endless" || at < 50; at++) {
      yield { type: "paragraph", content: ("Line " + at + ". ").repeat(150) };
      await sleep(1);
    }
    if (order === "fail") throw new Error("Torn page");
  } finally { writeFileSync("closed", ""); }
} };`;

/** A server whose saved manifest adds that handler, installed in its working directory, to ours. */
function apiWithHandler(...args) {
  const acme = {
    id: "acme",
    kind: "acme",
    extensions: [".acme"],
    package: "acme",
    version: "1.0.0",
    read() {},
  };
  const cwd = folderWith({
    "manifest.json": createReader({ handlers: [acme] }).getCapabilityManifestJson(),
    "node_modules/acme/index.js": HANDLER,
    "node_modules/acme/package.json": JSON.stringify({
      name: "acme",
      version: "1.0.0",
      type: "module",
      exports: "./index.js",
      citable: { handlers: [{ id: "acme", extensions: [".acme"] }] },
    }),
  });
  return describedApi({ cwd, args: ["--manifest", "manifest.json", ...args] });
}

const read = (api, name, body, query = "") => api.call("POST", `/read?filename=${name}${query}`, { body });

describe("POST /read", () => {
  it("gives the reader's own chunks for every sample, and stores nothing", async () => {
    const api = await describedApi({ args: ["--read-options", '{"maxChars":500}'] });
    expect((await api.get("/manifest")).body).toEqual(createReader().getCapabilityManifest());
    for (const name of readdirSync(SAMPLES)) {
      const bytes = readFileSync(join(SAMPLES, name));
      const chunks = (maxChars) => collect(createReader().read(bytes, { name, maxChars }));
      const form = await api.call("POST", "/read", { body: formOf({ [name]: bytes }) });
      expect(jsonLines(form.text)).toEqual(await chunks(500));
      expect(jsonLines((await read(api, name, bytes, "&maxChars=300")).text)).toEqual(await chunks(300));
    }
    expect((await api.get("/documents")).body.documents).toEqual([]);
  });

  it("lets chunks run across a PDF's pages when asked to", async () => {
    const api = await describedApi();
    const page = (line) => (pen) => pen.text(line, 50, 300);
    const bytes = Buffer.from(await buildPdf([page("The yard opens at six."), page("It closes at ten.")]));
    const endPages = async (query) =>
      jsonLines((await read(api, "a.pdf", bytes, query)).text).map(({ location }) => location.endPage);
    expect(await endPages("&pdfChunkByPages=true")).toEqual([1, 2]);
    expect(await endPages("&pdfChunkByPages=false")).toEqual([2]);
  });

  it("gives a fitting status for a failure before the first chunk", async () => {
    const api = await describedApi();
    expect(failureOf(await read(api, "a.pdf", "%PDF-1.7 and no more"))).toEqual([422, "corrupt"]);
    expect(failureOf(await read(api, "a.bin", Buffer.alloc(99)))).toEqual([415, "unsupported_format"]);
    expect(failureOf(await read(api, "a.txt", "Text.", "&maxChars=0"))).toEqual([422, "invalid_option"]);
    for (const body of [undefined, formOf({}), formOf({ "a.txt": "One.", "b.txt": "Two." })])
      expect(failureOf(await api.call("POST", "/read", { body }))).toEqual([422, "invalid_request"]);
  });

  it("never reads a file of the server's that the client names", async () => {
    const api = await describedApi({ cwd: folderWith({ "notes.txt": "Private words." }) });
    expect((await read(api, "notes.txt")).text).not.toContain("Private");
    for (const query of ["&root=.", "&path=notes.txt", "&name=notes.txt", "&maxInputBytes=9"])
      expect((await read(api, "a.txt", "Text.", query)).status).toBe(422);
  });

  it("reads with a saved manifest's handlers, and ends with an error line if one fails midway", async () => {
    const api = await apiWithHandler();
    expect(jsonLines((await read(api, "a.csv", "a,b\n1,2")).text)).toMatchObject([{ kind: "csv" }]);
    const { status, text } = await read(api, "a.acme", "fail");
    const lines = jsonLines(text);
    expect([status, lines[0].kind]).toEqual([200, "acme"]);
    expect(lines.at(-1).error).toEqual({
      code: "handler_failed",
      message: expect.stringContaining("Torn page"),
    });
  });

  it("keeps the options that a saved manifest gives one of our handlers", async () => {
    const manifest = createReader({ handlers: [pdf({ engine: "pdfjs" })] }).getCapabilityManifestJson();
    const api = await describedApi({ cwd: folderWith({ manifest }), env: { CITABLE_MANIFEST: "manifest" } });
    expect((await api.get("/manifest")).text).toBe(manifest);
  });

  it("stops reading when the client leaves", async () => {
    const api = await apiWithHandler();
    const options = { method: "POST", headers: { "x-api-key": ADMIN_KEY } };
    const [response] = await once(
      request(`${api.url}/read?filename=a.acme`, options).end("endless"),
      "response",
    );
    await once(response, "data");
    expect(existsSync(join(api.cwd, "closed"))).toBe(false);
    response.destroy();
    await until(() => existsSync(join(api.cwd, "closed")), 10_000);
    expect((await api.get("/health")).status).toBe(200);
  });

  it("meets its deadline before the first chunk, after it, and with a client that stops sending", async () => {
    const api = await apiWithHandler("--read-timeout-ms", "1500");
    const options = { method: "POST", headers: { "x-api-key": ADMIN_KEY } };
    const slow = request(`${api.url}/read?filename=a.txt`, options);
    slow.write("Only the start");
    const [stalled, endless, [unfinished]] = await Promise.all([
      read(api, "a.acme", "stall"),
      read(api, "a.acme", "endless"),
      once(slow, "response"),
    ]);
    slow.destroy();
    expect(failureOf(stalled)).toEqual([504, "timeout"]);
    expect([endless.status, jsonLines(endless.text).at(-1).error.code]).toEqual([200, "timeout"]);
    expect(unfinished.statusCode).toBe(504);
    expect(await api.stop()).toBe(0);
  });
});
