import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { packages, root } from "./scripts/workspace.mjs";

export default defineConfig({
  resolve: {
    // Tests import the packages' sources, so most of them need no build.
    alias: packages.flatMap(({ folder, manifest: { name } }) => [
      { find: new RegExp(`^${name}$`), replacement: join(root, folder, "src/index.ts") },
      { find: new RegExp(`^${name}/(\\w+)$`), replacement: join(root, folder, "src/$1.ts") },
    ]),
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "all",
          include: ["packages/**/test/**/*.test.ts", "tests/**/*.test.ts"],
          exclude: ["**/node_modules/**", "tests/install/**"],
        },
      },
      {
        extends: true,
        test: {
          name: "pdfjs",
          include: ["packages/formats/pdf/test/**/*.test.ts"],
          exclude: ["**/pdfium/**"],
          env: { PDF_ENGINE: "pdfjs" },
        },
      },
    ],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
