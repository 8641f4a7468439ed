import { withoutBase64 } from "@citable/records";
import { isContainer, leafText, spelled, type Value } from "./values.js";

/** Objects nested deeper than this within a record read better as lines than as columns. */
const DEEPEST_COLUMN = 3;

/** An object's values by column, such as `address.city`, unless it is too deep or names a column twice. */
export function cellsOf(value: Value): Map<string, string> | undefined {
  const cells = new Map<string, string>();
  const fill = (members: readonly Value[], prefix: string, depth: number): boolean =>
    members.every((member) => {
      const name = prefix + spelled(member.key);
      if (member.kind === "object" && member.members.length > 0)
        return depth < DEEPEST_COLUMN && fill(member.members, `${name}.`, depth + 1);
      const text = leafText(member) ?? listText(member);
      if (text === undefined || cells.has(name) || withoutBase64(text) !== text) return false;
      cells.set(name, text);
      return true;
    });
  return value.kind === "object" && fill(value.members, "", 1) ? cells : undefined;
}

/** An array of plain values on one line. An item that holds a comma is quoted. */
function listText(value: Value): string | undefined {
  const items = isContainer(value) ? value.members.map(leafText) : [];
  if (items.includes(undefined)) return undefined;
  return items.map((item) => (item?.includes(",") ? `"${item}"` : item)).join(", ");
}
