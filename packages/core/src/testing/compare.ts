import { fail } from "./failure.js";
import type { Subject } from "./subject.js";
import { hasContent, type Outcome } from "./trial.js";

/** Characters shown on each side of the first difference. */
const SHOWN_CHARS = 40;

/** Fails unless two reads agree. Of a handler that is not deterministic, only that both find text. */
export function requireSame(
  subject: Subject,
  expected: Outcome,
  actual: Outcome,
  when: string,
  mend: string,
): void {
  if (actual.error)
    fail(`${when}, the read fails (${actual.error.code}). ${actual.error.message}`, mend, actual.error);
  const view = subject.handler.deterministicOutput === false ? roughView : exactView;
  const difference = firstDifference(view(expected), view(actual), "");
  if (difference) fail(`${when}, the output differs: ${difference}.`, mend);
}

function roughView(outcome: Outcome): object {
  return { hasContent: hasContent(outcome) };
}

/** Text comes first, because a changed hash tells the author nothing. */
function exactView({ chunks, watch }: Outcome): object {
  const shown = chunks.map(({ markdown, ...rest }) => ({ markdown, ...rest }));
  return JSON.parse(JSON.stringify({ chunks: shown, metadata: watch.metadata }));
}

function firstDifference(expected: unknown, actual: unknown, path: string): string | undefined {
  if (!isRecord(expected) || !isRecord(actual)) {
    return expected === actual ? undefined : `${path.slice(1)} ${contrast(expected, actual)}`;
  }
  for (const key of new Set([...Object.keys(expected), ...Object.keys(actual)])) {
    const step = Array.isArray(expected) ? `[${key}]` : `.${key}`;
    const difference = firstDifference(expected[key], actual[key], path + step);
    if (difference) return difference;
  }
  return undefined;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

function contrast(expected: unknown, actual: unknown): string {
  const before = JSON.stringify(expected) ?? "absent";
  const after = JSON.stringify(actual) ?? "absent";
  let at = 0;
  while (at < before.length && before[at] === after[at]) at++;
  const [from, to] = [Math.max(0, at - SHOWN_CHARS), at + SHOWN_CHARS];
  const excerpt = (text: string) =>
    `${from > 0 ? "…" : ""}${text.slice(from, to)}${text.length > to ? "…" : ""}`;
  return `was ${excerpt(before)} and is now ${excerpt(after)}`;
}
