import { expect, it } from "vitest";
import { formatNumber } from "../../src/numbering/number-formats.js";

it.each([
  ["lowerLetter", 28, "bb"],
  ["upperRoman", 1994, "MCMXCIV"],
  ["lowerRoman", 0, "0"],
  ["decimalZero", 7, "07"],
  ["001", 7, "007"],
  ["ordinal", 112, "112th"],
  ["ordinal", 22, "22nd"],
  ["cardinalText", 121, "One hundred twenty-one"],
  ["ordinalText", 20, "Twentieth"],
  ["ordinalText", 32, "Thirty-second"],
  ["chicago", 6, "††"],
  ["russianLower", 9, "и"],
  ["hebrew1", 15, "טו"],
  ["chineseCountingThousand", 12, "十二"],
  ["chineseCountingThousand", 105, "一百零五"],
  ["japaneseCounting", 120, "百二十"],
  ["decimalEnclosedCircle", 20, "⑳"],
  ["decimalEnclosedCircle", 21, "21"],
  ["decimalFullWidth", 10, "１０"],
  ["lowerLetter", 2_000_000_000, "2000000000"],
])("%s writes %i as %s", (format, count, expected) => {
  expect(formatNumber(count, format)).toBe(expected);
});
