/** Whether this names one version, and not a range or pnpm's catalog. */
export const isExact = (version: string) => /^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version);

/** Whether `version` has lower numbers than `other`. */
export function isLower(version: string, other: string): boolean {
  const [a, b] = [version, other].map((each) => each.split(/[.-]/, 3).map(Number));
  return (a[0] - b[0] || a[1] - b[1] || a[2] - b[2]) < 0;
}
