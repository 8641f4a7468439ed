// What Citable's own packages share. Not supported: any release may change it, so they depend on core's exact version.

export { fromRoman, toRoman } from "./language/roman-numerals.js";
export { SENTENCE_ENDS } from "./language/sentence-ends.js";
export { UNSPACED_SCRIPTS } from "./language/unspaced-scripts.js";
export { dependenciesThrough, versionsOf } from "./package-versions.js";
