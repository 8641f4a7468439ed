const SHORT_DATE = "m/d/yyyy";

/**
 * The formats that a file names by number alone (ECMA-376 part 1, 18.8.30). Excel shows some in the reader's
 * regional style, which the file does not record; these are the US forms.
 */
const CODES: Readonly<Record<number, string>> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  5: '"$"#,##0_);\\("$"#,##0\\)',
  6: '"$"#,##0_);[Red]\\("$"#,##0\\)',
  7: '"$"#,##0.00_);\\("$"#,##0.00\\)',
  8: '"$"#,##0.00_);[Red]\\("$"#,##0.00\\)',
  9: "0%",
  10: "0.00%",
  11: "0.00E+00",
  12: "# ?/?",
  13: "# ??/??",
  14: SHORT_DATE,
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  18: "h:mm AM/PM",
  19: "h:mm:ss AM/PM",
  20: "h:mm",
  21: "h:mm:ss",
  22: `${SHORT_DATE} h:mm`,
  37: "#,##0_);\\(#,##0\\)",
  38: "#,##0_);[Red]\\(#,##0\\)",
  39: "#,##0.00_);\\(#,##0.00\\)",
  40: "#,##0.00_);[Red]\\(#,##0.00\\)",
  41: '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)',
  42: '_("$"* #,##0_);_("$"* \\(#,##0\\);_("$"* "-"_);_(@_)',
  43: '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)',
  44: '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)',
  45: "mm:ss",
  46: "[h]:mm:ss",
  47: "mm:ss.0",
  48: "##0.0E+0",
  49: "@",
};

/** East Asian and Thai formats depend on a language that the file does not name, so they get neutral forms. */
const REGIONAL: readonly (readonly [from: number, to: number, code: string])[] = [
  [27, 31, "yyyy-mm-dd"],
  [32, 32, "h:mm"],
  [33, 33, "h:mm:ss"],
  [34, 36, "yyyy-mm-dd"],
  [50, 58, "yyyy-mm-dd"],
  [59, 59, "0"],
  [60, 60, "0.00"],
  [61, 61, "#,##0"],
  [62, 62, "#,##0.00"],
  [67, 67, "0%"],
  [68, 68, "0.00%"],
  [71, 74, "yyyy-mm-dd"],
  [75, 76, "h:mm:ss"],
  [77, 77, "yyyy-mm-dd h:mm"],
  [78, 80, "[h]:mm:ss"],
  [81, 81, "yyyy-mm-dd"],
];

/** The format code behind a built-in id. */
export function builtInFormat(id: number): string {
  return CODES[id] ?? REGIONAL.find(([from, to]) => id >= from && id <= to)?.[2] ?? "General";
}
