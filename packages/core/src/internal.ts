// What Citable's own packages share. Not supported: any release may change it, so they depend on core's exact version.

export { CompoundFile } from "./compound-file/compound-file.js";
export { messageOf, warningOf } from "./errors.js";
export { installCommand, packageAdvice } from "./installation/advice.js";
export { fromRoman, toRoman } from "./language/roman-numerals.js";
export { SENTENCE_ENDS } from "./language/sentence-ends.js";
export { UNSPACED_SCRIPTS } from "./language/unspaced-scripts.js";
export { LONGEST_TIMER_MS } from "./longest-timer.js";
export { checkOptions, checkValue, wrongOption } from "./options/check.js";
export { warnIgnored, warnOfIgnored } from "./options/ignored.js";
export {
  between,
  FLAG,
  FUNCTION,
  isText,
  NAME,
  oneOf,
  type Rule,
  required,
  rule,
  STRING,
  secret,
  TEXT,
  UNCHECKED,
  wholeFrom,
} from "./options/rules.js";
export { dependenciesThrough, versionsOf } from "./package-versions.js";
export { Recipes } from "./recipe/recipes.js";
export { untilAborted } from "./until-aborted.js";
