/**
 * The largest number from `least` to `most` that passes, or `least` if none does. Each test renders a chunk, so the
 * search widens from a guess, and never tries far more than passes.
 */
export function furthest(
  least: number,
  most: number,
  guess: number,
  passes: (value: number) => boolean,
): number {
  let [low, high] = [least, most + 1];
  let probe = Math.min(Math.max(guess, least + 1), most);
  for (let step = 1; probe > low && probe < high; step *= 4) {
    if (passes(probe)) [low, probe] = [probe, Math.min(probe + step, most)];
    else [high, probe] = [probe, probe - step];
  }
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}
