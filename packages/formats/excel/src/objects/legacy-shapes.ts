import type { OfficePackage, Relationship, Relationships } from "@citable/ooxml";

/** Where a shape lies: its first and last row and column, from 1, and how far it reaches into the last, in points. */
export interface Anchor {
  top: number;
  left: number;
  bottom: number;
  right: number;
  intoBottom: number;
  intoRight: number;
}

/** A form control, an old text box or the preview of an object. */
export interface LegacyShape {
  /** The number by which the sheet and its drawing refer to it. */
  id: string | undefined;
  /** `Checkbox`, `Radio`, `Button`, `Pict` and so on. */
  type: string | undefined;
  caption: string;
  /** `1` for a ticked box, and `2` for a mixed one. */
  checked: string | undefined;
  hidden: boolean;
  anchor: Anchor | undefined;
  /** In points. */
  width: number | undefined;
  height: number | undefined;
  picture: Relationship | undefined;
}

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: " ",
};
const POINTS_PER_UNIT: Readonly<Record<string, number>> = { pt: 1, px: 0.75, in: 72, cm: 28.35, mm: 2.835 };
const POINTS_PER_PIXEL = 0.75;

/**
 * The shapes that a sheet stores as VML, other than notes. Excel writes HTML such as `<br>` into that part, so it
 * cannot be parsed as XML.
 */
export async function readLegacyShapes(
  file: OfficePackage,
  sheet: string,
  links: Relationships,
): Promise<LegacyShape[]> {
  const shapes: LegacyShape[] = [];
  for (const { target } of links.ofType("vmlDrawing")) {
    const bytes = await file.orWarn(`the form controls on sheet "${sheet}"`, () => file.bytes(target));
    const pictures = await file.relationships(target);
    for (const piece of new TextDecoder().decode(bytes).split(/<\/\w+:shape>/)) {
      const start = piece.search(/<\w+:shape[\s>]/);
      if (start >= 0 && !/ObjectType=["']Note/.test(piece))
        shapes.push(shapeOf(piece.slice(start), pictures));
    }
  }
  return shapes;
}

function shapeOf(shape: string, pictures: Relationships): LegacyShape {
  const tag = shape.slice(0, shape.indexOf(">"));
  const length = (pattern: RegExp) => {
    const [, amount, unit = ""] = pattern.exec(tag) ?? [];
    return Number(amount) * (POINTS_PER_UNIT[unit] ?? 0) || undefined;
  };
  const checked = /:Checked\s*(?:\/>|>\s*(\w*))/.exec(shape);
  return {
    id: /_x0000_s(\d+)/.exec(tag)?.[1],
    type: /ObjectType=["'](\w+)/.exec(shape)?.[1],
    caption: captionOf(shape),
    checked: checked ? checked[1] || "1" : undefined,
    hidden: /visibility:\s*hidden/.test(tag),
    anchor: anchorOf(shape),
    width: length(/[\s;"']width:\s*([\d.]+)(pt|px|in|cm|mm)/),
    height: length(/[\s;"']height:\s*([\d.]+)(pt|px|in|cm|mm)/),
    picture: pictures.get(/:imagedata\s[^<>]*?(?:relid|r:id)=["']([^"']+)/.exec(shape)?.[1]),
  };
}

/** Each corner is a column and a row, each with an offset in pixels (ECMA-376 part 4, 19.4.2.3). */
function anchorOf(shape: string): Anchor | undefined {
  const written = /:Anchor>([\d\s,.-]+)</.exec(shape)?.[1];
  const [left, , top, , right = left, dx = 0, bottom = top, dy = 0] =
    written?.split(",").map((number) => Math.max(0, Math.trunc(Number(number)) || 0)) ?? [];
  if (left === undefined || top === undefined) return undefined;
  return {
    top: top + 1,
    left: left + 1,
    bottom: (bottom ?? top) + 1,
    right: (right ?? left) + 1,
    intoBottom: dy * POINTS_PER_PIXEL,
    intoRight: dx * POINTS_PER_PIXEL,
  };
}

function captionOf(shape: string): string {
  const [start, end] = [shape.search(/<\w+:textbox/), shape.search(/<\/\w+:textbox>/)];
  if (start < 0 || end < 0) return "";
  return shape
    .slice(start, end)
    .replace(/<br[^<>]*>|<\/div>/g, " ")
    .replace(/<[^<>]*>/g, "")
    .replace(/&#(\d{1,6});/g, (_, code) => String.fromCodePoint(Number(code)))
    .replace(
      /&(\w+);/g,
      (entity, name: string) => (Object.hasOwn(ENTITIES, name) && ENTITIES[name]) || entity,
    )
    .replace(/\s+/g, " ")
    .trim();
}
