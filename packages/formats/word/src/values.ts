import { child, isOn, type XmlElement } from "@citable/ooxml";

const TWIPS_PER_UNIT: Readonly<Record<string, number>> = {
  pt: 20,
  pc: 240,
  pi: 240,
  in: 1440,
  cm: 1440 / 2.54,
  mm: 144 / 2.54,
};

/** The `w:val` of the element reached by these names. */
export function value(element: XmlElement | undefined, ...names: string[]): string | undefined {
  return child(element, ...names)?.attributes["w:val"];
}

/** A whole number, or undefined when the text holds none. */
export function integer(written: string | undefined): number | undefined {
  const parsed = Number.parseInt(written ?? "", 10);
  return Number.isSafeInteger(parsed) ? parsed : undefined;
}

/** An on/off property, which is on when present without a value (ECMA-376 part 1, 17.17.4). */
export function flag(element: XmlElement | undefined, ...names: string[]): boolean | undefined {
  const found = child(element, ...names);
  return found && isOn(found.attributes["w:val"] ?? "on");
}

/** A length in twentieths of a point. Strict OOXML writes a unit (ECMA-376 part 1, 22.9.2.15). */
export function twips(written: string | undefined): number | undefined {
  const amount = Number.parseFloat(written ?? "");
  return Number.isFinite(amount) ? amount * (TWIPS_PER_UNIT[written?.slice(-2) ?? ""] ?? 1) : undefined;
}
