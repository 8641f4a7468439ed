import { chunkLimits } from "@citable/core";
import { expect, it } from "vitest";

it.each([
  [{}, { maxChars: 2000 }],
  [{ maxTokens: 100 }, { maxTokens: 100 }],
  [{ pdfChunkByPages: false, faqMarker: "Q:", maxChars: 900 }, { maxChars: 900 }],
  [{ chunking: "page" }, {}],
  [{ chunking: "page", maxChars: 500 }, { maxChars: 500 }],
  [{ chunking: { strategy: "fixed", size: 3000 } }, { maxChars: 3000 }],
  [
    { chunking: { strategy: "sliding", unit: "tokens", window: 64 }, maxChars: 900 },
    { maxChars: 900, maxTokens: 64 },
  ],
  [{ chunking: { strategy: "fixed", unit: "words", size: 50 } }, {}],
])("holds chunks read with %j to %j", (options, limits) => {
  expect(chunkLimits(options)).toEqual(limits);
});

it("refuses a misspelt limit", () => {
  expect(() => chunkLimits({ maxChar: 900 } as object)).toThrow("Did you mean maxChars?");
});
