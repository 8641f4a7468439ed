const SIGNS = new Map(
  Object.entries({
    m: 1000,
    cm: 900,
    d: 500,
    cd: 400,
    c: 100,
    xc: 90,
    l: 50,
    xl: 40,
    x: 10,
    ix: 9,
    v: 5,
    iv: 4,
    i: 1,
  }),
);

/** A positive whole number as a Roman numeral in lower case. Each thousand adds an `m`, so callers set a limit. */
export function toRoman(count: number): string {
  let rest = count;
  let written = "";
  for (const [sign, worth] of SIGNS) {
    written += sign.repeat(Math.floor(rest / worth));
    rest %= worth;
  }
  return written;
}

/** The value of a Roman numeral in lower case. Irregular forms such as `iiii` count, and other letters are worth 0. */
export function fromRoman(numeral: string): number {
  const worths = [...numeral].map((letter) => SIGNS.get(letter) ?? 0);
  return worths.reduce((total, worth, at) => total + (worth < (worths[at + 1] ?? 0) ? -worth : worth), 0);
}
