/** A seeded source of numbers from 0 up to 1 (a linear congruential generator). */
export function seeded(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

const WORDS = `the a of to in for with supplier customer invoice delivery period service report quarter board
  budget review policy site shall may provide agree receive approve record annual monthly written prior notice
  within days cost risk plan team data system change request order payment term safety energy water`.split(
  /\s+/,
);

const between = (random, least, most) => least + Math.floor(random() * (most - least + 1));
const words = (random, count) =>
  Array.from({ length: count }, () => WORDS[between(random, 0, WORDS.length - 1)]).join(" ");

function sentence(random) {
  const text = words(random, between(random, 6, 24));
  return `${text[0].toUpperCase()}${text.slice(1)}.`;
}

export const paragraph = (random) =>
  Array.from({ length: between(random, 1, 7) }, () => sentence(random)).join(" ");

/** Prose without headings. A change rewrites one word, or as often the whole paragraph. */
export function proseOf(random, paragraphs = Array.from({ length: 400 }, () => paragraph(random))) {
  const borrowed = () => `${words(random, 3)} ${paragraphs[between(random, 0, paragraphs.length - 1)]}`;
  const reworded = (text) => {
    const parts = text.split(" ");
    return parts.with(between(random, 0, parts.length - 1), `${words(random, 1)}s`).join(" ");
  };
  return {
    random,
    items: paragraphs,
    create: borrowed,
    change: (text) => (random() < 0.5 ? reworded(text) : borrowed()),
    join: (items) => items.join("\n\n"),
  };
}

/** A Markdown table. A change rewrites one cell. */
export function tableOf(random, count) {
  const row = (id) => [
    `INV-${id}`,
    words(random, 2),
    between(random, 1, 400),
    (random() * 9000).toFixed(2),
    words(random, 3),
  ];
  return {
    random,
    items: Array.from({ length: count }, (_, at) => row(10000 + at)),
    create: () => row(between(random, 20000, 90000)),
    change: (cells) => cells.with(between(random, 0, cells.length - 1), between(random, 1000, 9999)),
    join: (items) =>
      [["Invoice", "Item", "Units", "Amount", "Note"], Array(5).fill("---"), ...items]
        .map((cells) => `| ${cells.join(" | ")} |`)
        .join("\n"),
  };
}

/** Inserts, changes and deletes one item at a time, and counts the chunks that were not there before. */
export async function measureEdits({ random, items, create, change, join }, split, { edits, limit }) {
  const before = await split(join(items));
  const known = new Set(before.map((chunk) => chunk.key));
  const kinds = {
    insert: (at) => items.toSpliced(at, 0, create()),
    change: (at) => items.with(at, change(items[at])),
    delete: (at) => items.toSpliced(at, 1),
  };
  const counts = { insert: [], change: [], delete: [] };
  for (let edit = 0; edit < edits; edit++) {
    const kind = Object.keys(kinds)[edit % 3];
    const after = await split(join(kinds[kind](between(random, 0, items.length - 1))));
    counts[kind].push(after.filter((chunk) => !known.has(chunk.key)).length);
  }
  const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
  const all = Object.values(counts)
    .flat()
    .sort((a, b) => a - b);
  return {
    mean: mean(all),
    p95: all[Math.ceil(all.length * 0.95) - 1],
    fill: mean(before.map((chunk) => chunk.length)) / limit,
    byKind: Object.fromEntries(Object.entries(counts).map(([kind, values]) => [kind, mean(values)])),
  };
}
