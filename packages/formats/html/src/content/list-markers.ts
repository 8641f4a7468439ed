import { toRoman } from "@citable/core/internal";
import type { Tag } from "../parse/tokens.js";

const STYLES = new Map([
  ["lower-alpha", "a"],
  ["lower-latin", "a"],
  ["upper-alpha", "A"],
  ["upper-latin", "A"],
  ["lower-roman", "i"],
  ["upper-roman", "I"],
]);
/** Browsers fall back to digits past this. */
const LARGEST_ROMAN = 3999;

/** Gives each item of a list its number as a browser shows it, from the item's `value` if it has one. */
export function markersOf({ name, attributes }: Tag): (value: string | undefined) => string | undefined {
  const style = /list-style(?:-type)?\s*:\s*([\w-]+)/.exec(attributes.style ?? "")?.[1] ?? "";
  if (name !== "ol" || style === "none") return () => undefined;
  const type = STYLES.get(style) ?? attributes.type ?? "1";
  const step = attributes.reversed === undefined ? 1 : -1;
  // A reversed list with no start counts from its length, which is unknown while it streams.
  let next = integer(attributes.start) ?? (step > 0 ? 1 : undefined);
  return (value) => {
    const number = integer(value) ?? next;
    if (number === undefined) return undefined;
    next = number + step;
    return `${spell(number, type)}.`;
  };
}

/** An attribute's whole number, if it starts with one. */
export function integer(value: string | undefined): number | undefined {
  const number = Number.parseInt(value ?? "", 10);
  return Number.isSafeInteger(number) ? number : undefined;
}

function spell(number: number, type: string): string {
  if (number < 1 || number > LARGEST_ROMAN || !/^[ai]$/i.test(type)) return String(number);
  const text = /a/i.test(type) ? letters(number) : toRoman(number);
  return /[AI]/.test(type) ? text.toUpperCase() : text;
}

function letters(number: number): string {
  return number === 0
    ? ""
    : letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26));
}
