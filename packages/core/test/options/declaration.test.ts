import { describe, expect, it } from "vitest";
import { collect, mockHandler } from "../../../../tests/support/reading.js";
import { DocumentReader, defineHandler } from "../../src/index.js";

const readOptions = {
  noteDepth: { type: "integer", min: 1, max: 9, default: 3, outerFileOnly: true },
  noteShare: { type: "number", max: 1 },
  noteMark: { type: "string", pattern: /^.$/g, expected: "one character" },
  noteKey: { type: "string", secret: true },
};

/** A handler that records the options of each read. A file that says `outer` has another inside it. */
function recording(more = {}) {
  const seen = [];
  const handler = mockHandler(
    async function* (source, context) {
      seen.push(context.options);
      if (source.size === "outer".length) yield* context.readEmbedded(Buffer.from("in"), "inner.note");
    },
    { extensions: [".note"], ...more },
  );
  const reader = new DocumentReader({ handlers: [handler] });
  const read = (options) => reader.read(Buffer.from("outer"), { name: "a.note", ...options });
  return { seen, reader, read };
}

describe("a declared option", () => {
  it("reaches the handler, or else its default does", async () => {
    const { seen, read } = recording({ readOptions });
    for (const noteMark of ["*", "+"]) await collect(read({ noteMark }));
    expect(seen[2]).toMatchObject({ noteMark: "+", noteDepth: 3 });
    expect(seen[2]).not.toHaveProperty("noteShare");
  });

  it("goes back to its default in an embedded file, if it is about the outer one", async () => {
    const { seen, read } = recording({ readOptions });
    await collect(read({ noteDepth: 7, noteShare: 0.5, pdfPages: "2", encoding: "utf-8" }));
    expect(seen).toMatchObject([
      { noteDepth: 7, noteShare: 0.5, pdfPages: "2", encoding: "utf-8" },
      { noteDepth: 3, noteShare: 0.5, pdfPages: undefined, encoding: undefined },
    ]);
  });

  it.each([
    [{ noteDepht: 1 }, "There is no option noteDepht. Did you mean noteDepth?"],
    [{ noteDepth: 1.5 }, "The option noteDepth must be a whole number from 1 to 9, not 1.5."],
    [{ noteShare: 2 }, "The option noteShare must be a number from 0 to 1, not 2."],
    [{ noteMark: "ab" }, "The option noteMark must be one character, not 'ab'."],
    [{ noteKey: 1234 }, "The option noteKey must be a string, not a number."],
  ])("is checked, given %j", (options, message) => {
    const { read, reader } = recording({ readOptions });
    const error = expect.objectContaining({ code: "invalid_option", message });
    expect(() => read(options)).toThrow(error);
    expect(() => reader.readFolder(".", options)).toThrow(error);
  });

  it("is unknown once its handler is gone", () => {
    const { read, reader } = recording({ readOptions, id: "notes" });
    reader.unregisterHandler("notes");
    expect(() => read({ noteDepth: 1 })).toThrow("no option noteDepth");
  });

  it("may be shared, but not given two meanings", () => {
    const { reader } = recording({ readOptions });
    const other = (id, declared) =>
      mockHandler(() => [], { id, extensions: [`.${id}`], readOptions: declared });
    reader.registerHandler(other("same", structuredClone(readOptions)));
    expect(() => reader.registerHandler(other("differs", { noteDepth: { type: "boolean" } }))).toThrow(
      expect.objectContaining({ code: "handler_conflict", message: expect.stringContaining("noteDepth") }),
    );
  });
});

it.each([
  [["noteDepth"], "must be an object"],
  [{ maxChars: { type: "integer" } }, "maxChars is core's"],
  [{ note: true }, "readOptions.note must be an object"],
  [{ note: {} }, "type of readOptions.note is required"],
  [{ note: { type: "date" } }, "one of boolean, string, integer, number"],
  [{ note: { type: "boolean", defualt: true } }, "Did you mean default?"],
  [{ note: { type: "string", pattern: "a+" } }, "a regular expression"],
  [{ note: { type: "integer", min: 1, default: 0 } }, "default of readOptions.note must be a whole number"],
])("refuses the declarations %j", (declared, message) => {
  expect(() => defineHandler(mockHandler(() => [], { readOptions: declared }))).toThrow(
    expect.objectContaining({ code: "invalid_handler", message: expect.stringContaining(message) }),
  );
});

it("takes, checks and fills in the format options of 0.1.0 without their adapters", async () => {
  const { seen, read } = recording();
  await collect(read({ pdfPages: "1-3" }));
  expect(seen[0]).toMatchObject({ pdfPages: "1-3", includeWordFootnotes: true, excelChunkRows: 200 });
  expect(() => read({ pdfPages: "first" })).toThrow("pdfPages must be pages such as");
});
