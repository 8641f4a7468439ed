// The words by which the rules for tables count. Each allows for more exceptions than the one before.

/** All, but for rounding or a stray mark. */
export const ALL_BUT_A_FEW = 0.9;
/** The rule, with room for a total, a heading or a wrapped line that breaks it. */
export const NEARLY_ALL = 0.7;
/** A majority that one row more or less would not overturn. */
export const CLEARLY_MOST = 0.6;
/** More than half. */
export const MOST = 0.5;
