import type { OfficePackage } from "@citable/ooxml";
import type { Floating } from "./drawing.js";

const ENTITIES: Readonly<Record<string, string>> = {
  amp: "&",
  lt: "<",
  gt: ">",
  quot: '"',
  apos: "'",
  nbsp: " ",
};

/**
 * The captions of buttons, check boxes and old text boxes, which are stored as VML. Excel writes HTML such as
 * `<br>` into that part, so it cannot be parsed as XML.
 */
export async function readLegacyShapes(
  file: OfficePackage,
  part: string,
  sheet: string,
): Promise<Floating[]> {
  const bytes = await file.orWarn(`the form controls on sheet "${sheet}"`, () => file.bytes(part));
  return new TextDecoder()
    .decode(bytes)
    .split(/<\/\w+:shape>/)
    .flatMap((shape): Floating[] => {
      const content = shape.includes('ObjectType="Note"') ? "" : captionOf(shape);
      if (!content) return [];
      const [, column, row] = /:Anchor>\s*(\d+),\s*\d+,\s*(\d+)/.exec(shape) ?? [];
      const [top, left] = [Number(row) + 1, Number(column) + 1];
      const area = row === undefined ? undefined : { top, left, bottom: top, right: left };
      return [
        { area, hidden: shape.includes("visibility:hidden"), blocks: [{ type: "paragraph", content }] },
      ];
    });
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
