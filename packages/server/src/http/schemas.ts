export const NOT_BLANK = "\\S";
export const NO_NUL = "^[^\\u0000]+$";

export const text = (description?: string) => ({ type: "string", description });
export const whole = (description?: string) => ({ type: "integer", description });
export const listOf = (items: object, description?: string) => ({ type: "array", items, description });
export const ref = (name: string) => ({ $ref: `${name}#` });

/** An object with these properties and no others. */
export function object(required: Record<string, object>, optional: Record<string, object> = {}) {
  return {
    type: "object",
    properties: { ...required, ...optional },
    required: Object.keys(required),
    additionalProperties: false,
  };
}

/** A name that a client filters by. */
export const label = (description: string) => ({ ...text(description), pattern: NO_NUL, maxLength: 2048 });

const STATUS = { type: "string", enum: ["PENDING", "PROCESSING", "COMPLETED", "FAILED"] };
const WARNINGS = listOf(ref("Problem"));

const CHUNK = {
  id: text("A UUID, the same whenever this text of this file is read."),
  kind: text("The format, or `warning` where content could not be read."),
  text: text(),
  markdown: text(),
  tables: listOf(
    object(
      {
        title: { type: ["string", "null"] },
        columns: listOf(text()),
        rows: listOf(listOf(text())),
        totalRowCount: { type: ["integer", "null"] },
      },
      { rawRows: listOf(listOf({ type: ["string", "number", "boolean"] })) },
    ),
  ),
  location: {
    ...object({ path: text(), blockIndex: whole() }),
    description:
      "With the fields of the format, such as `page`, `slide`, `sheet`, `startLine` and `headingPath`.",
    additionalProperties: true,
  },
  citation: text("The location, for people."),
  sourceId: text(),
  tokenEstimate: whole(),
  warnings: WARNINGS,
};
const HASHES = { sourceHash: text(), contentHash: text(), chunkHash: text() };

/** The shapes that answers share, by name. */
export const SHARED = {
  Problem: object({ code: text("Stable, for programs."), message: text("For people.") }),
  Error: object({ error: ref("Problem") }),
  Chunk: object(CHUNK, HASHES),
  Hit: object({ ...CHUNK, ...HASHES, collection: text(), score: { type: "number" } }),
  Batch: object({
    id: text(),
    batch_id: text("The same as `id`."),
    collection: text(),
    status: { ...STATUS, description: "`FAILED` if any file failed. The other files are stored." },
    createdAt: { type: "string", format: "date-time" },
    files: listOf(ref("BatchFile")),
  }),
  BatchFile: object(
    { filename: text(), status: STATUS, size: whole(), attempts: whole(), warnings: WARNINGS },
    {
      superseded: { type: "boolean", description: "A later upload or delete of the name had been applied." },
      chunks: object({ inserted: whole(), deleted: whole(), kept: whole() }),
      entries: listOf(
        object({ path: text(), chunkCount: whole(), warnings: WARNINGS }),
        "An archive's files.",
      ),
      error: ref("Problem"),
    },
  ),
  Document: object(
    { filename: text(), collection: text(), chunkCount: whole(), warnings: WARNINGS },
    {
      sourceHash: text(),
      sourceLengthBytes: whole(),
      pageCount: whole(),
      error: ref("Problem"),
      entries: listOf(object({ path: text(), chunkCount: whole() }), "An archive's files."),
    },
  ),
};

const FAILURES = {
  400: "The request is not well formed.",
  401: "The key is missing or wrong.",
  403: "The key is read-only.",
  404: "There is no such batch, document or collection.",
  409: "A folder syncs into the collection.",
  413: "The request is over a limit on size.",
  415: "No handler reads this format.",
  422: "A field, a parameter, a name or the file is not valid.",
  429: "Too many requests. `Retry-After` gives the seconds to wait.",
  500: "The server failed.",
  502: "A model failed.",
  503: "The database is not available.",
  504: "The deadline passed.",
};

/** The answers of a route for these statuses. */
export function failures(...statuses: (keyof typeof FAILURES)[]) {
  return Object.fromEntries(
    statuses.map((status) => [status, { description: FAILURES[status], ...ref("Error") }]),
  );
}
