/** What is gathered of one strategy as the files go by. */
export interface Gathered {
  strategy: string;
  sizes: number[];
  tokens: number;
  /** Ends of chunks that another of the same file follows, and how many of them are clean. */
  cuts: number;
  cleanCuts: number;
}

/** One strategy's line of the comparison. A figure with nothing to measure is null. */
export type Figures = ReturnType<typeof figuresOf>;

export function figuresOf({ strategy, sizes, tokens, cuts, cleanCuts }: Gathered, newHashes: number[]) {
  return {
    strategy,
    chunks: sizes.length,
    tokens,
    chars: spreadOf(sizes),
    cleanBoundaries: cuts > 0 ? rounded(cleanCuts / cuts) : null,
    newHashesPerEdit: spreadOf(newHashes),
    edits: newHashes.length,
  };
}

const rounded = (value: number) => Math.round(value * 1000) / 1000;

function spreadOf(values: readonly number[]) {
  if (values.length === 0) return null;
  const sorted = Float64Array.from(values).sort();
  const at = (share: number) => sorted[Math.max(0, Math.ceil(share * sorted.length) - 1)] ?? 0;
  const mean = rounded(sorted.reduce((sum, value) => sum + value) / sorted.length);
  return { min: at(0), median: at(0.5), mean, p95: at(0.95), max: at(1) };
}

const ROWS: [label: string, cell: (figures: Figures) => string | number | undefined][] = [
  ["", ({ strategy }) => strategy],
  ["Chunks", ({ chunks }) => chunks],
  ["Tokens in all", ({ tokens }) => tokens],
  ["Characters: least", ({ chars }) => chars?.min],
  ["  median", ({ chars }) => chars?.median],
  ["  95th percentile", ({ chars }) => chars?.p95],
  ["  most", ({ chars }) => chars?.max],
  [
    "Clean boundaries",
    ({ cleanBoundaries: share }) => (share === null ? undefined : `${Math.round(share * 100)}%`),
  ],
  ["New hashes per edit", ({ newHashesPerEdit }) => newHashesPerEdit?.mean.toFixed(1)],
  ["  95th percentile", ({ newHashesPerEdit }) => newHashesPerEdit?.p95],
];

/** A column for each strategy. */
export function tableOf(all: readonly Figures[]): string {
  return ROWS.map(
    ([label, cell]) =>
      `${label.padEnd(20)}${all.map((each) => String(cell(each) ?? "-").padStart(10)).join("")}\n`,
  ).join("");
}
