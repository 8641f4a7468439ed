import { compose, type Matrix, mapRect, mapX, mapY } from "../../geometry/matrix.js";
import type { Rect } from "../../geometry/rect.js";
import type { Graphics } from "../engine.js";
import { addPath, type PathPoint } from "../paths.js";
import type { Tag } from "../tags.js";
import type { Runtime } from "./runtime.js";

const OBJECT_PATH = 2;
const OBJECT_IMAGE = 3;
/** The type of a page object that is a form XObject. */
export const OBJECT_FORM = 5;
const SEGMENT_KINDS = ["line", "curve", "move"] as const;
/** A path with more points than a large table's grid is a drawing, and only its bounds are read. */
const MOST_POINTS = 5000;

/** The paths and pictures on a page, those inside form XObjects too. */
export function readGraphics(
  runtime: Runtime,
  page: number,
  display: Matrix,
  tags: ReadonlyMap<number, Tag>,
): Graphics {
  const { api } = runtime;
  const graphics: Graphics = { rules: [], fills: [], shapes: [], pictures: [] };
  const visit = (object: number, outer: Matrix): void => {
    const type = api.FPDFPageObj_GetType(object);
    if (type === OBJECT_PATH) readPath(runtime, object, outer, graphics);
    else if (type === OBJECT_IMAGE)
      graphics.pictures.push(Object.assign(boundsOf(runtime, object, outer), { tag: tags.get(object) }));
    else if (type === OBJECT_FORM) {
      const inner = matrixOf(runtime, object, outer);
      for (let at = 0, count = api.FPDFFormObj_CountObjects(object); at < count; at++) {
        visit(api.FPDFFormObj_GetObject(object, at), inner);
      }
    }
  };
  for (let at = 0, count = api.FPDFPage_CountObjects(page); at < count; at++) {
    visit(api.FPDFPage_GetObject(page, at), display);
  }
  return graphics;
}

function readPath(runtime: Runtime, path: number, outer: Matrix, graphics: Graphics): void {
  const { api, scratch } = runtime;
  api.FPDFPath_GetDrawMode(path, scratch, scratch + 4);
  const filled = runtime.integer(0);
  const stroked = runtime.integer(1);
  const fill = filled ? runtime.color(path, "Fill") : undefined;
  const stroke = stroked ? runtime.color(path, "Stroke") : undefined;
  if (fill === undefined && stroke === undefined) return;
  const count = api.FPDFPath_CountSegments(path);
  if (count > MOST_POINTS) {
    graphics.shapes.push(boundsOf(runtime, path, outer));
    return;
  }
  const matrix = matrixOf(runtime, path, outer);
  const points: PathPoint[] = [];
  for (let at = 0; at < count; at++) {
    const segment = api.FPDFPath_GetPathSegment(path, at);
    api.FPDFPathSegment_GetPoint(segment, scratch, scratch + 4);
    const x = runtime.float(0);
    const y = runtime.float(1);
    const by = SEGMENT_KINDS[api.FPDFPathSegment_GetType(segment)] ?? "move";
    points.push({ x: mapX(matrix, x, y), y: mapY(matrix, x, y), by });
  }
  addPath(graphics, points, { fill, stroke });
}

function matrixOf(runtime: Runtime, object: number, outer: Matrix): Matrix {
  return runtime.api.FPDFPageObj_GetMatrix(object, runtime.scratch)
    ? compose(runtime.matrix(), outer)
    : outer;
}

function boundsOf(runtime: Runtime, object: number, outer: Matrix): Rect {
  const at = runtime.scratch;
  runtime.api.FPDFPageObj_GetBounds(object, at, at + 4, at + 8, at + 12);
  return mapRect(outer, runtime.rect());
}
