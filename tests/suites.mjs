// Which test files are slow, and what each needs built. A slow test among quick ones has `{ tags: ["slow"] }` instead.

/** Files that `npm test` leaves to `npm run test:slow`. */
export const SLOW_FILES = [
  // Many server processes, and PostgreSQL
  "tests/server/*.test.ts",
  "packages/server/test/http/guard.test.ts",
  "packages/server/test/ingest/worker.test.ts",
  "packages/server/test/routes/{questions,read}.test.ts",
  // A sync that is killed again and again
  "packages/store/test/sync/convergence.test.ts",
  // Tesseract and LibreOffice
  "packages/formats/ocr/test/tesseract/provider.test.ts",
  "tests/cli/optional.test.ts",
  // A process for each program or command
  "tests/cli/ask.test.ts",
  "tests/cli/models.test.ts",
  "tests/docs.test.ts",
  "tests/examples.test.ts",
  // Every package's declarations
  "tests/exports.test.ts",
  // Workers that hang or run out of memory
  "tests/threads/threads.test.ts",
  // Large or many generated inputs
  "tests/bombs.test.ts",
  "tests/conformance.test.ts",
  "tests/mutation.test.ts",
];

/**
 * Tests import sources, so most need no build. These run built code, and the first pattern that matches says which:
 * `root` is the root package, and a package's short name brings its dependencies too.
 */
export const BUILDS = [
  { files: /^tests\/(install\/|exports\.)/, needs: "everything", types: true },
  { files: /^tests\/(pins|release|tables)\//, needs: [] },
  { files: /^tests\/(cli\/|docs\.)/, needs: ["root"] },
  { files: /^tests\//, needs: "everything" },
  { files: /^packages\/server\//, needs: ["server"] },
  { files: /^packages\/store\/test\/(database\/open|sync\/convergence)\./, needs: ["root"] },
];
