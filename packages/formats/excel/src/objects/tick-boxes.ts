import {
  child,
  descendants,
  type OfficePackage,
  type Relationships,
  readActiveXBox,
  type TickBox,
  tickBoxText,
  type XmlElement,
} from "@citable/ooxml";
import type { Anchor, LegacyShape } from "./legacy-shapes.js";

/** A check box or an option button, with its state. */
export interface SheetBox {
  /** Its shape, which is then read no further. */
  id: string | undefined;
  shape: LegacyShape | undefined;
  /** Its mark, then its caption if it has one. */
  text: string;
  hidden: boolean;
  /** The cell on which the mark is drawn. */
  row: number;
  column: number;
}

const KINDS = new Map<string | undefined, TickBox["kind"]>([
  ["checkbox", "check"],
  ["radio", "option"],
]);
const STATES = new Map<string | undefined, TickBox["state"]>([
  ["1", "on"],
  ["checked", "on"],
  ["true", "on"],
  ["2", "mixed"],
  ["mixed", "mixed"],
]);
const EMU_PER_POINT = 12_700;
/** The middle of the mark is about this many points from the control's left edge. */
const MARK_INSET = 8;
/** In points, the height of a control that states none. */
const USUAL_HEIGHT = 15;

/**
 * The check boxes and option buttons that lie on a sheet's cells. Excel 2007 stores a form control as VML alone.
 * Later versions add a `control` element and a part of properties, as all do for ActiveX.
 */
export async function readTickBoxes(
  file: OfficePackage,
  sheet: string,
  links: Relationships,
  controls: ReadonlyMap<string, XmlElement>,
  shapes: readonly LegacyShape[],
): Promise<SheetBox[]> {
  const byId = new Map(shapes.map((shape) => [shape.id, shape]));
  // LibreOffice gives its shapes no ids, and writes them in the order of their controls.
  const unclaimed = shapes.filter((shape) => tickBoxOf(shape) && !controls.has(shape.id ?? "")).reverse();
  const boxes: SheetBox[] = [];
  const add = (
    id: string | undefined,
    box: TickBox | undefined,
    shape?: LegacyShape,
    anchor = shape?.anchor,
  ) => {
    if (!box || !anchor) return;
    const text = tickBoxText({ ...box, caption: box.caption || (shape?.caption ?? "") });
    boxes.push({ id, shape, text, hidden: shape?.hidden ?? false, ...cellUnder(anchor, shape) });
  };
  for (const [id, control] of controls) {
    const link = links.get(control.attributes["r:id"]);
    const read = link?.type === "control" ? readActiveXBox : readFormControl;
    const stored =
      link && (await file.orWarn(`a control on sheet "${sheet}"`, () => read(file, link.target)));
    const shape = byId.get(id) ?? (stored && unclaimed.pop());
    add(id, stored ?? (shape && tickBoxOf(shape)), shape, anchorOf(control));
  }
  for (const shape of unclaimed.reverse()) add(shape.id, tickBoxOf(shape), shape);
  return boxes;
}

/** The box that a VML shape is, by its own account. */
export function tickBoxOf({ type, checked, caption }: LegacyShape): TickBox | undefined {
  return boxOf(type, checked, caption);
}

async function readFormControl(file: OfficePackage, part: string): Promise<TickBox | undefined> {
  const { objectType, checked } = (await file.tree(part)).attributes;
  return boxOf(objectType, checked, "");
}

function boxOf(type: string | undefined, checked: string | undefined, caption: string): TickBox | undefined {
  const kind = KINDS.get(type?.toLowerCase());
  return kind && { kind, state: STATES.get(checked?.toLowerCase()) ?? "off", caption };
}

/** Unlike that of VML, this anchor does not depend on the author's screen. LibreOffice may leave it at zero. */
function anchorOf(control: XmlElement): Anchor | undefined {
  const [anchor] = descendants(control, "anchor");
  const at = (corner: string, name: string) => Math.max(0, Number(child(anchor, corner, name)?.text) || 0);
  if (["xdr:row", "xdr:rowOff"].every((name) => at("to", name) === 0)) return undefined;
  return {
    top: at("from", "xdr:row") + 1,
    left: at("from", "xdr:col") + 1,
    bottom: at("to", "xdr:row") + 1,
    right: at("to", "xdr:col") + 1,
    intoBottom: at("to", "xdr:rowOff") / EMU_PER_POINT,
    intoRight: at("to", "xdr:colOff") / EMU_PER_POINT,
  };
}

/** Controls are placed by hand, and often start in the row above. The mark is at their left, half way down. */
function cellUnder(anchor: Anchor, shape: LegacyShape | undefined): { row: number; column: number } {
  const { top, left, bottom, right, intoBottom, intoRight } = anchor;
  const { width = Infinity, height = USUAL_HEIGHT } = shape ?? {};
  const column = right === left + 1 && width - intoRight < MARK_INSET ? right : left;
  if (bottom <= top) return { row: top, column };
  if (intoBottom > height / 2) return { row: bottom, column };
  // The rows above the last share what is left of the height, and the first may be barely touched.
  const rowHeight = Math.max(USUAL_HEIGHT, (height - intoBottom) / (bottom - top));
  return { row: Math.max(top, bottom - Math.ceil((height / 2 - intoBottom) / rowHeight || 1)), column };
}
