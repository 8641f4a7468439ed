import { DocumentReader } from "@citable/core";
import { expect, it } from "vitest";
import { collect } from "../../../tests/support/reading.js";

const handler = (id, extensions, more = {}) => ({
  id,
  kind: id,
  extensions,
  read: () => [{ type: "paragraph", content: id }],
  ...more,
});
const held = (reader) =>
  Object.fromEntries(reader.getCapabilities().map(({ id, extensions }) => [id, extensions]));
const read = (reader, name, options = {}) => collect(reader.read(Buffer.from("12345"), { name, ...options }));

it("refuses a taken id or extension", () => {
  const reader = new DocumentReader({ handlers: [handler("one", [".a"])] });
  expect(() => reader.registerHandler(handler("one", [".b"]))).toThrow(/id one is taken/);
  expect(() => reader.registerHandler(handler("two", ["A"]))).toThrow(/\.a is taken by one/);
  expect(() => new DocumentReader({ handlers: [handler("one", [".a"]), handler("two", [".a"])] })).toThrow(
    /taken/,
  );
});

it("takes only the clashing extensions when replacing", async () => {
  const reader = new DocumentReader({ handlers: [handler("one", [".a", ".b"])] });
  reader.registerHandler(handler("two", [".b"]), { replaceExisting: true });
  expect(held(reader)).toMatchObject({ one: [".a"], two: [".b"] });
  expect((await read(reader, "x.B"))[0].kind).toBe("two");
});

it("unregisters on one reader only", async () => {
  const [first, second] = [0, 1].map(() => new DocumentReader({ handlers: [handler("one", [".a"])] }));
  expect([first.unregisterHandler("one"), first.unregisterHandler("one")]).toEqual([true, false]);
  await expect(read(first, "x.a")).rejects.toMatchObject({ code: "unsupported_format" });
  expect(await read(second, "x.a")).toHaveLength(1);
});

it("says what a handler lacks", () => {
  expect(() => new DocumentReader({ handlers: [() => handler("one", [".a"])] })).toThrow(
    /call the adapter's function/,
  );
  expect(() => new DocumentReader({ handlers: [handler("one", [".a"], { read: undefined })] })).toThrow(
    /read function/,
  );
});

it("enforces the advertised size limit, unless the caller sets another", async () => {
  const reader = new DocumentReader({ handlers: [handler("one", [".a"], { defaultMaxInputBytes: 4 })] });
  await expect(read(reader, "x.a")).rejects.toMatchObject({ code: "too_large" });
  expect(await read(reader, "x.a", { maxInputBytes: 5 })).toHaveLength(1);
});

it("publishes the same manifest whatever the order of registration", () => {
  const handlers = [handler("one", [".a"]), handler("two", [".b"])];
  const reader = new DocumentReader({ handlers });
  expect(reader.getCapabilityManifestJson()).toBe(
    new DocumentReader({ handlers: handlers.toReversed() }).getCapabilityManifestJson(),
  );
  expect(JSON.parse(reader.getCapabilityManifestJson({ indented: true }))).toMatchObject({
    schemaId: "officeimo.reader.capability",
    schemaVersion: 1,
    handlers: [
      { id: "citable.text", isBuiltIn: true, package: "@citable/core" },
      {
        id: "one",
        isBuiltIn: false,
        supportsPath: true,
        supportsStream: true,
        warningBehavior: "Mixed",
        deterministicOutput: true,
        defaultMaxInputBytes: null,
      },
      { id: "two" },
    ],
  });
});
