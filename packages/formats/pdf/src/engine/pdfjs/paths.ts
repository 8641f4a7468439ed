import { type Matrix, mapX, mapY } from "../../geometry/matrix.js";
import type { PathPoint } from "../paths.js";

const [MOVE, LINE, CURVE, QUADRATIC, CLOSE] = [0, 1, 2, 3, 4];
const POINTS_TAKEN = { [MOVE]: 1, [LINE]: 1, [CURVE]: 3, [QUADRATIC]: 2 };

/** The points of a path that pdf.js has packed as commands, each followed by its coordinates. */
export function pointsOf(data: ArrayLike<number>, matrix: Matrix): PathPoint[] {
  const points: PathPoint[] = [];
  let start: PathPoint | undefined;
  for (let at = 0; at < data.length; ) {
    const command = data[at++] ?? CLOSE;
    if (command === CLOSE && start) points.push({ ...start, by: "line" });
    const by = command === MOVE ? "move" : command === LINE ? "line" : "curve";
    for (let left = POINTS_TAKEN[command] ?? 0; left > 0; left--) {
      const [x, y] = [data[at++] ?? 0, data[at++] ?? 0];
      points.push({ x: mapX(matrix, x, y), y: mapY(matrix, x, y), by });
    }
    if (command === MOVE) start = points.at(-1);
  }
  return points;
}
