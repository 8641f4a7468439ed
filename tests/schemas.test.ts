import { readFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { bootstrapHost, createReader, DocumentReader, pdf } from "citable";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { ROOT, SAMPLES } from "./support/cli.js";
import { chunksOfBlocks, collect, folderWith, mockHandler } from "./support/reading.js";

const CORE = join(ROOT, "packages/core");
const schemaOf = (name) => JSON.parse(readFileSync(join(CORE, `schemas/${name}.schema.json`), "utf8"));
const [CHUNK, MANIFEST] = [schemaOf("chunk"), schemaOf("manifest")];

/** The schema with no room for other fields, so that our own output cannot have one that it does not describe. */
const closed = (schema) =>
  JSON.parse(JSON.stringify(schema), (_, value) =>
    value?.required ? { ...value, additionalProperties: false } : value,
  );

function errorsUnder(schema) {
  const validate = new Ajv().compile(schema);
  return (value) => (validate(JSON.parse(JSON.stringify(value))) ? [] : validate.errors);
}

/** A copy with another value at a dotted path. */
function changed(original, path, value) {
  const copy = structuredClone(original);
  const steps = path.split(".");
  const last = steps.pop();
  steps.reduce((part, step) => part[step], copy)[last] = value;
  return copy;
}

const EVERY_PLACE = {
  page: 2,
  endPage: 3,
  pageLabel: "ii",
  pageApproximate: true,
  boxes: [{ page: 2, x: 1, y: 2.5, width: 30, height: 10 }],
  slide: 1,
  sheet: "Q3",
  a1Range: "A1:B2",
  startLine: 1,
  endLine: 2,
  clause: "1",
  endClause: "2",
  pointer: "",
  endPointer: "/1",
  hidden: true,
  confidence: 0.9,
  headingPath: ["Costs"],
  headingSlug: "costs",
  blockAnchor: "costs-1",
};
const [FULL] = await chunksOfBlocks([
  {
    type: "table",
    rows: [{ cells: ["Tax", { content: "7.5%", raw: 0.075 }] }],
    location: EVERY_PLACE,
    warnings: [{ code: "a_handlers_own", message: "Rounded." }],
  },
]);

describe("the chunk schema", () => {
  const [errorsOf, strictErrorsOf] = [errorsUnder(CHUNK), errorsUnder(closed(CHUNK))];

  it.each([{}, { computeHashes: false }, { maxChars: 60, oversize: "split" }])(
    "describes every format's chunks with %j",
    async (options) => {
      const reader = createReader();
      const chunks = await collect(reader.readFolder(SAMPLES, options));
      const kinds = reader.getCapabilities().map(({ kind }) => kind);
      expect(chunks.map(({ kind }) => kind)).toEqual(
        expect.arrayContaining(kinds.filter((kind) => kind !== "zip")),
      );
      expect(chunks.some(({ location }) => location.path.includes(".zip::"))).toBe(true);
      expect(chunks.flatMap(strictErrorsOf)).toEqual([]);
    },
  );

  it.each([true, false])("describes warning chunks with computeHashes: %s", async (computeHashes) => {
    const folder = folderWith({ "a.docx": "PK\x03\x04", "b.txt": "", "c.txt": "x".repeat(99), "d.txt": "x" });
    const chunks = await collect(
      createReader().readFolder(folder, { computeHashes, maxInputBytes: 50, maxFiles: 3 }),
    );
    expect(chunks.map(({ kind, warnings }) => `${kind} ${warnings[0].code}`)).toEqual(
      ["corrupt", "empty_file", "too_large", "limit_reached"].map((code) => `warning ${code}`),
    );
    expect(chunks.flatMap(strictErrorsOf)).toEqual([]);
  });

  it("describes a chunk with every location field", () => {
    expect(Object.keys(FULL.location).sort()).toEqual(
      Object.keys(CHUNK.definitions.location.properties).sort(),
    );
    expect(strictErrorsOf(FULL)).toEqual([]);
  });

  it.each(["later", "location.later", "tables.0.later", "warnings.0.later"])(
    "allows the added field %s",
    (path) => {
      expect(errorsOf(changed(FULL, path, 1))).toEqual([]);
      expect(strictErrorsOf(changed(FULL, path, 1))).not.toEqual([]);
    },
  );

  it.each([
    ["id", "1"],
    ["kind", ""],
    ["text", "a\0b"],
    ["markdown", "a\r\nb"],
    ["citation", undefined],
    ["sourceId", "F".repeat(64)],
    ["sourceHash", null],
    ["chunkHash", undefined],
    ["tokenEstimate", 1.5],
    ["location.path", undefined],
    ["location.blockIndex", -1],
    ["location.page", 0],
    ["location.startLine", undefined],
    ["location.slide", "1"],
    ["location.a1Range", "Q3!A1"],
    ["location.hidden", false],
    ["location.headingPath", "Costs"],
    ["location.boxes.0.width", -1],
    ["tables.0.columns", ["A", "A"]],
    ["tables.0.rows", [[1]]],
    ["tables.0.rawRows", [[null]]],
    ["tables.0.totalRowCount", "unknown"],
    ["warnings", ["Rounded."]],
  ])("rejects %s: %j", (path, value) => {
    expect(errorsOf(changed(FULL, path, value))).not.toEqual([]);
  });

  it("rejects a warning chunk with no warning", () => {
    expect(errorsOf({ ...FULL, kind: "warning", warnings: [] })).not.toEqual([]);
  });
});

describe("the manifest schema", () => {
  const [errorsOf, strictErrorsOf] = [errorsUnder(MANIFEST), errorsUnder(closed(MANIFEST))];
  const manifest = createReader().getCapabilityManifest();

  it("describes the manifests of our handlers, a bare one, one with options and none", () => {
    const mixed = new DocumentReader({ handlers: [mockHandler(() => []), pdf({ engine: "pdfjs" })] });
    const others = [{}, { includeBuiltIn: false, includeCustom: false }].map((filter) =>
      JSON.parse(mixed.getCapabilityManifestJson(filter)),
    );
    expect([manifest, ...others].flatMap(strictErrorsOf)).toEqual([]);
  });

  it("describes a host's manifest", async () => {
    const { manifestJson } = await bootstrapHost({ from: folderWith({ "package.json": "{}" }) });
    expect(strictErrorsOf(JSON.parse(manifestJson))).toEqual([]);
  });

  it.each(["later", "handlers.0.later", "handlers.0.locationFields.0"])(
    "allows something new at %s",
    (path) => {
      expect(errorsOf(changed(manifest, path, "later"))).toEqual([]);
    },
  );

  it.each([
    ["schemaId", "other"],
    ["schemaVersion", 2],
    ["handlers", {}],
    ["handlers.0.id", undefined],
    ["handlers.0.kind", "warning"],
    ["handlers.0.extensions", ["csv"]],
    ["handlers.0.extensions", [".CSV"]],
    ["handlers.0.mediaTypes", ["csv"]],
    ["handlers.0.supportsStream", false],
    ["handlers.0.defaultMaxInputBytes", 0],
    ["handlers.0.warningBehavior", "mixed"],
    ["handlers.0.deterministicOutput", "yes"],
    ["handlers.0.version", 1],
    ["handlers.0.options", []],
  ])("rejects %s: %j", (path, value) => {
    expect(errorsOf(changed(manifest, path, value))).not.toEqual([]);
  });
});

describe("the schemas and the types", () => {
  const index = join(CORE, "src/index.ts");
  const program = ts.createProgram([index], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(index)));

  it.each([
    ["Chunk", CHUNK],
    ["Location", CHUNK.definitions.location],
    ["Box", CHUNK.definitions.box],
    ["ChunkTable", CHUNK.definitions.table],
    ["Warning", CHUNK.definitions.warning],
    ["CapabilityManifest", MANIFEST],
    ["Capability", MANIFEST.definitions.capability],
  ])("agree on the fields of %s, and on which are required", (name, { properties, required }) => {
    const symbol = checker.getAliasedSymbol(exported.find((candidate) => candidate.name === name));
    const fields = checker.getDeclaredTypeOfSymbol(symbol).getProperties();
    const namesOf = (symbols) => symbols.map((field) => field.name).sort();
    expect(Object.keys(properties).sort()).toEqual(namesOf(fields));
    expect(required.toSorted()).toEqual(
      namesOf(fields.filter(({ flags }) => !(flags & ts.SymbolFlags.Optional))),
    );
  });
});
