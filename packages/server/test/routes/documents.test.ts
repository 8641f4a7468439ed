import { readFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { createReader } from "citable";
import { describe, expect, it } from "vitest";
import { SAMPLES } from "../../../../tests/support/cli.js";
import { onEachDatabase, storeAt } from "../../../../tests/support/databases.js";
import { folderWith } from "../../../../tests/support/reading.js";
import { ADMIN_KEY, formOf, until } from "../../../../tests/support/server.js";
import { describedApi, failureOf, unmeasured } from "../described-api.js";

const namesIn = ({ body }) => body.documents.map(({ filename }) => filename);
const expectNothingKept = async (api) =>
  expect((await api.get("/metrics")).text.match(/^citable_ingest_files.*/gm).join()).not.toMatch(/[1-9]/);

onEachDatabase(({ newDatabase }) => {
  it("takes files and a ZIP, and tells of each", async () => {
    const api = await describedApi({ db: await newDatabase() });
    const { status, headers, body } = await api.upload({
      "a.md": "# Fees\n\nDue in May.",
      "shift.zip": readFileSync(join(SAMPLES, "shift-handover.zip")),
      "broken.pdf": "%PDF-1.7 and no more",
    });
    expect([status, headers.get("location")]).toEqual([202, `/batches/${body.id}`]);
    expect(body).toMatchObject({ batch_id: body.id, collection: "default" });
    expect((await api.finished(body.id)).files).toMatchObject([
      { filename: "a.md", status: "COMPLETED", chunks: { inserted: 1 } },
      { filename: "shift.zip", status: "COMPLETED", entries: [{ path: "shift.zip::handover.md" }, {}] },
      { filename: "broken.pdf", status: "FAILED", error: { code: "corrupt" } },
    ]);
    expect(namesIn(await api.get("/documents"))).toEqual(["a.md", "shift.zip"]);
    for (const id of ["none", "%00"])
      expect(failureOf(await api.get(`/batches/${id}`))).toEqual([404, "not_found"]);
  });

  it("stores a raw body as it came, whatever its type", async () => {
    const api = await describedApi({ db: await newDatabase() });
    for (const type of ["application/json", "text/plain", "application/x-www-form-urlencoded"]) {
      const { body } = await api.call("POST", "/documents?filename=a.json&collection=raw", {
        body: '{"fee": 12}',
        headers: { "content-type": type },
      });
      expect(await api.finished(body.id)).toMatchObject({
        status: "COMPLETED",
        collection: "raw",
        files: [{ size: 11 }],
      });
    }
  });

  it("lists in pages, and deletes names with slashes, accents and signs", async () => {
    const api = await describedApi({ db: await newDatabase() });
    expect(namesIn(await api.get("/documents?collection=default"))).toEqual([]);
    const names = ["100% a+b #1?.txt", `${"long/".repeat(100)}a.txt`, "é/f/g.txt", "é/été.txt"];
    await api.ingest(Object.fromEntries(names.map((name) => [name.normalize("NFD"), "Text."])));
    await api.ingest({ "é/été.txt": "Text." }, { collection: "other" });

    const first = await api.get("/documents?collection=default&limit=2");
    const second = await api.get(`/documents?collection=default&limit=2&offset=${first.body.nextOffset}`);
    expect([...namesIn(first), ...namesIn(second), second.body.nextOffset]).toEqual([...names, null]);
    for (const query of ["limit=0", "limit=many", "offset=-1", "page=2", "path=%00"])
      expect((await api.get(`/documents?${query}`)).status).toBe(422);
    expect((await api.get("/documents?collection=none")).status).toBe(404);

    const remove = async (name) => (await api.call("DELETE", `/documents/${name}`)).status;
    expect(await remove("é/f/g.txt".normalize("NFD"))).toBe(204);
    expect(await remove("é/f/g.txt")).toBe(404);
    for (const name of names.toSpliced(2, 1)) expect(await remove(encodeURIComponent(name))).toBe(204);
    expect((await api.get("/documents")).body.documents).toMatchObject([{ collection: "other" }]);
    expect(await remove("é/été.txt?collection=other")).toBe(204);
  });
});

describe("an upload", () => {
  it("is refused whole for a name that is more than a label", async () => {
    const api = await describedApi();
    const names = ["../a.txt", "a/../b.txt", "/a.txt", "C:/a.txt", "a//b.txt", "a.zip::b.txt", "a/", " "];
    names.push(`${api.url}/health`, `${"é".repeat(600)}.txt`);
    for (const name of names)
      expect(failureOf(await api.upload({ "fine.txt": "Text.", [name]: "Text." })), name).toEqual([
        422,
        "invalid_request",
      ]);
    for (const filename of [...names, "", "a\0.txt", "a\n.txt", "a\\b.txt"])
      for (const route of ["documents", "read"]) {
        const path = `/${route}?${new URLSearchParams({ filename })}`;
        expect((await api.call("POST", path, { body: "Text." })).status, filename).toBe(422);
      }
    expect((await api.upload({ "a.txt": "Text." }, { collection: "a\0" })).status).toBe(422);
    await expectNothingKept(api);
  });

  it("takes its collection from a field before the files, and passes over no field", async () => {
    const api = await describedApi();
    const send = (...parts) => {
      const body = new FormData();
      for (const part of parts) body.append(...part);
      return api.call("POST", "/documents", { body });
    };
    const [file, field] = [
      ["files", new File(["Text."], "a.txt")],
      ["collection", "legal"],
    ];
    expect((await send(field, file)).body.collection).toBe("legal");
    expect((await send(file, field)).body.error.message).toContain("before the files");
    expect((await send(["path", "a.txt"], file)).body.error.message).toContain('"path" is not a file');
    expect((await send(field)).body.error.message).toContain("There is no file");
    expect((await api.call("POST", "/documents")).status).toBe(422);
  });

  it("gets 400 for a form that is broken", async () => {
    const api = await describedApi();
    const cut = '--x\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nText';
    for (const type of ["multipart/form-data", "multipart/form-data; boundary=x"])
      expect(
        failureOf(await api.call("POST", "/documents", { body: cut, headers: { "content-type": type } })),
      ).toEqual([400, "bad_request"]);
    await expectNothingKept(api);
  });

  it("gets 413 over a limit, with or without a length, and not at it", async () => {
    const api = await describedApi({
      args: ["--max-file-bytes", "1000", "--max-body-bytes", "2500", "--max-files", "3"],
    });
    const filesOf = (...sizes) =>
      Object.fromEntries(sizes.map((size, at) => [`${at}.txt`, "x".repeat(size)]));
    for (const sizes of [[1001], [5, 1002], [900, 900, 900], [1, 1, 1, 1], [5_000_000]]) {
      expect(failureOf(await api.upload(filesOf(...sizes)))).toEqual([413, "too_large"]);
      const form = new Response(formOf(filesOf(...sizes)));
      const body = unmeasured(Buffer.from(await form.arrayBuffer()));
      const headers = Object.fromEntries(form.headers);
      expect(failureOf(await api.call("POST", "/documents", { body, headers }))).toEqual([413, "too_large"]);
    }
    for (const route of ["documents", "read"])
      for (const body of [Buffer.alloc(1001, "x"), unmeasured(Buffer.alloc(1001, "x"))])
        expect((await api.call("POST", `/${route}?filename=a.txt`, { body })).status).toBe(413);
    expect((await api.post("/query", { question: "x".repeat(3000) })).status).toBe(413);
    await expectNothingKept(api);
    expect((await api.ingest(filesOf(1000, 1, 1))).files.map(({ size }) => size)).toEqual([1000, 1, 1]);
  });

  it("keeps nothing when its client leaves halfway", async () => {
    const api = await describedApi();
    for (const [query, type] of [
      ["?filename=a.txt", "text/plain"],
      ["", "multipart/form-data; boundary=x"],
    ]) {
      const headers = { "x-api-key": ADMIN_KEY, "content-type": type };
      const upload = request(`${api.url}/documents${query}`, { method: "POST", headers }).on(
        "error",
        () => {},
      );
      upload.write('--x\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\nSome text');
      setTimeout(() => upload.destroy(), 200);
    }
    await until(() => api.logs().filter(({ status }) => status === 499).length === 2);
    await expectNothingKept(api);
    expect(api.logs().filter(({ level }) => level === "error")).toEqual([]);
    expect(await api.stop()).toBe(0);
  });

  it("fails, and a delete gets 409, in a collection that a folder syncs into", async () => {
    const db = join(folderWith(), "index.db");
    await (await storeAt(db)).sync(createReader(), folderWith({ "a.txt": "Text." }), {
      collection: "default",
    });
    const api = await describedApi({ db });
    expect((await api.ingest({ "b.txt": "Text." })).files[0].error.code).toBe("collection_taken");
    expect(failureOf(await api.call("DELETE", "/documents/a.txt"))).toEqual([409, "collection_taken"]);
  });
});
