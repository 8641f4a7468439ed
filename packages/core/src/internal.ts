// What Citable's own packages share. Not supported: any release may change it, so they depend on core's exact version.

export { Batcher, batchersUpTo, blamesInput } from "./batcher.js";
export { CompoundFile } from "./compound-file/compound-file.js";
export { isVector } from "./embedder.js";
export { messageOf, warningOf } from "./errors.js";
export type { Gitignore } from "./folder/gitignore.js";
export { isHiddenPath } from "./folder/hidden-names.js";
export { loadGitignore } from "./folder/load-gitignore.js";
export { installCommand, packageAdvice } from "./installation/advice.js";
export { type AttachmentLabel, attachmentLabelOf } from "./language/attachment-labels.js";
export { clauseOrder } from "./language/clause-order.js";
export {
  compareNumbers,
  divisionLabelOf,
  follows,
  isBareLabel,
  isFirstLabel,
  isSameLabel,
  type Label,
  labelOf,
  numberOf,
} from "./language/division-labels.js";
export { fromRoman, toRoman } from "./language/roman-numerals.js";
export { SENTENCE_ENDS } from "./language/sentence-ends.js";
export { decodeSymbols, isSymbolFont, mayHoldSymbols } from "./language/symbol-fonts.js";
export {
  BACK_MATTER,
  CONTENTS,
  hasTitleCapitals,
  hasVerb,
  isContentsEntry,
  saysContinued,
} from "./language/title-words.js";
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
export { type ReadSettings, readSettingsOf } from "./recipe/read-settings.js";
export { Recipes } from "./recipe/recipes.js";
export { markedText } from "./render/rich-text.js";
export * from "./tables/index.js";
export { decodeFileNames, type FileName } from "./text/file-names.js";
export { untilAborted } from "./until-aborted.js";
export { FOLDER_FAULTS } from "./warnings.js";
