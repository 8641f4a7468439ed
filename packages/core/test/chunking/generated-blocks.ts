import fc from "fast-check";

// `@` stands for a word, and is numbered once the document is whole. Header words are `§`.
const text = (most) =>
  fc
    .array(fc.constantFrom("@ ", "@ ", "@ ", "@. ", "@\n", "*@* ", "| @ ", "@。"), {
      minLength: 1,
      maxLength: most,
      size: "max",
    })
    .map((parts) => parts.join(""));
const note = fc.record({
  kind: fc.constantFrom("footnote", "comment"),
  label: fc.constant("1"),
  content: text(60),
});
const span = fc.record(
  { text: text(25), bold: fc.boolean(), href: fc.constant("https://example.org/a"), note },
  { requiredKeys: ["text"] },
);
const content = fc.oneof(text(8), text(120), fc.array(span, { minLength: 1, maxLength: 4 }));
const cell = fc.oneof(
  { weight: 12, arbitrary: text(2) },
  content.map((value) => ({ content: value })),
);
const typed = (type, fields) => fc.record({ type: fc.constant(type), ...fields });
const block = fc.oneof(
  typed("heading", { level: fc.integer({ min: 1, max: 7 }), content: fc.oneof(text(3), text(3), content) }),
  typed("paragraph", { content, keepWithNext: fc.boolean() }),
  typed("listItem", { content, level: fc.nat(4), marker: fc.constantFrom(undefined, "1.", "(a)") }),
  typed("quote", { content }),
  typed("code", { content: text(120) }),
  typed("image", { alt: text(60) }),
  typed("note", { kind: fc.constant("speaker"), content }),
  typed("table", {
    header: fc.constantFrom([], [{ cells: ["§", "§"] }]),
    rows: fc.array(fc.record({ cells: fc.array(cell, { minLength: 1, maxLength: 4 }) }), {
      minLength: 1,
      maxLength: 25,
    }),
  }),
);
export const blocks = fc.array(block, { minLength: 1, maxLength: 14 });

export function numbered(value) {
  let count = 0;
  const copy = JSON.parse(JSON.stringify(value).replaceAll("@", () => `W${count++}x`));
  return { copy, words: Array.from({ length: count }, (_, at) => `W${at}x`).sort() };
}
export const wordsIn = (texts) => (texts.join(" ").match(/W\d+x/g) ?? []).sort();
