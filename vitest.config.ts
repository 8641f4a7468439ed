import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("./packages", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^@citable\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      {
        find: /^(?:@citable\/(core|store)|(citable))\/(testing|langchain|internal)$/,
        replacement: `${packages}/$1$2/src/$3.ts`,
      },
      { find: /^citable$/, replacement: `${packages}/citable/src/index.ts` },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          name: "all",
          include: ["packages/*/test/**/*.test.ts", "tests/**/*.test.ts"],
          exclude: ["**/node_modules/**", "tests/install/**"],
        },
      },
      {
        extends: true,
        test: {
          name: "pdfjs",
          include: ["packages/pdf/test/**/*.test.ts"],
          exclude: ["**/pdfium/**"],
          env: { PDF_ENGINE: "pdfjs" },
        },
      },
    ],
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
