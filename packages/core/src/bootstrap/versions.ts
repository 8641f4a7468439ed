/** Whether `version` is a later release than `other`. A pre-release comes before its release, and a build mark is ignored. */
export function isLater(version: string, other: string): boolean {
  const [a, b] = [version, other].map((each) => /^(\d+\.\d+\.\d+)(-[^+]+)?(?:\+|$)/.exec(each));
  if (!a || !b) return false;
  const compare = (x = "", y = "") => x.localeCompare(y, "en", { numeric: true });
  if (a[1] !== b[1]) return compare(a[1], b[1]) > 0;
  return b[2] !== undefined && (a[2] === undefined || compare(a[2], b[2]) > 0);
}
