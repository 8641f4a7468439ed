import { DocumentReader } from "@citable/core";
import { expect, it } from "vitest";
import { wordEmbedder } from "../../../../tests/support/model-server.js";

const embedder = wordEmbedder();

it.each([
  [{ chunking: "pages" }, "chunking must name one of structure, page, fixed"],
  [{ chunking: 3 }, "chunking must be a strategy's name"],
  [{ chunking: { size: 3 } }, "chunking must be a strategy's name"],
  [{ chunking: "semantic" }, "chunking.embedder must be an Embedder"],
  [{ chunking: { strategy: "page", size: 3 } }, "chunking.size is not a setting of page"],
  [{ chunking: { strategy: "fixed", unit: "lines" } }, "chunking.unit must be"],
  [{ chunking: { strategy: "fixed", size: 0 } }, "chunking.size must be a whole number of at least 1"],
  [
    { chunking: { strategy: "fixed", size: 9, overlap: 9 } },
    "chunking.overlap must be less than the size (9",
  ],
  [
    { chunking: { strategy: "fixed", size: 900 }, maxChars: 500 },
    "chunking.size must be at most maxChars (500)",
  ],
  [
    { chunking: { strategy: "sliding", window: 90 }, maxTokens: 50 },
    "chunking.window must be at most maxTokens",
  ],
  [
    { chunking: { strategy: "sliding", window: 9, stride: 10 } },
    "chunking.stride must be at most the window",
  ],
  [{ chunking: { strategy: "recursive", separators: [] } }, "chunking.separators must be"],
  [{ chunking: { strategy: "recursive", overlap: 2000 } }, "chunking.overlap must be less than maxChars"],
  [{ chunking: { strategy: "semantic", embedder, percentile: 101 } }, "chunking.percentile must be"],
  [
    { chunking: { strategy: "semantic", embedder, minChars: 2001 } },
    "chunking.minChars must be at most maxChars",
  ],
])("refuses %j at once", (options, message) => {
  expect(() => new DocumentReader().read("a.txt", options)).toThrow(
    expect.objectContaining({ code: "invalid_option", message: expect.stringContaining(message) }),
  );
});
