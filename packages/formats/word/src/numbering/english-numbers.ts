const UNITS =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const IRREGULAR_ORDINALS = new Map(
  Object.entries({
    one: "first",
    two: "second",
    three: "third",
    five: "fifth",
    eight: "eighth",
    nine: "ninth",
    twelve: "twelfth",
  }),
);

/** `Twenty-one` for 21. */
export function cardinalWords(count: number): string {
  return capitalised(spell(count));
}

/** `Twenty-first` for 21. */
export function ordinalWords(count: number): string {
  const ordinal = (word: string) => IRREGULAR_ORDINALS.get(word) ?? `${word.replace(/y$/, "ie")}th`;
  return capitalised(spell(count).replace(/[a-z]+$/, ordinal));
}

/** `st` for 21. */
export function ordinalSuffix(count: number): string {
  const isTeen = Math.floor(count / 10) % 10 === 1;
  return (isTeen ? undefined : ["th", "st", "nd", "rd"][count % 10]) ?? "th";
}

function spell(count: number): string {
  const rest = (unit: number, joint: string) => (count % unit ? joint + spell(count % unit) : "");
  if (count >= 1000) return `${spell(Math.floor(count / 1000))} thousand${rest(1000, " ")}`;
  if (count >= 100) return `${spell(Math.floor(count / 100))} hundred${rest(100, " ")}`;
  return UNITS[count] ?? TENS[Math.floor(count / 10) - 2] + rest(10, "-");
}

function capitalised(words: string): string {
  return words.charAt(0).toUpperCase() + words.slice(1);
}
