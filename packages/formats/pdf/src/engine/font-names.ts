const BOLD =
  /bold|black|heavy|demi|-medi(?!um)|[-.](?:bd|sb|b)(?:it?|cn)?$|^(?:cm|sf|ec)(?:ss)?bx?(?:ti|sl)?\d|^lin(?:libertine|biolinum)[to][bz]/i;
const ITALIC = /ital|oblique|[-.](?:bd|bold|light)?it?$|^(?:cm|sf|ec)(?:bx)?(?:ti|sl|mi)\d/i;
const MONOSPACE = /mono(?!type)|courier|consol|menlo|typewriter|nimbusmon|lettergothic|^(?:cm|sf|ec|tx)tt/i;

/** What a font's name says about its looks. Names are right more often than a font descriptor's flags. */
export function traitsOf(baseName: string): { bold: boolean; italic: boolean; monospace: boolean } {
  const name = baseName.replace(/^[A-Z]{6}\+/, "");
  return { bold: BOLD.test(name), italic: ITALIC.test(name), monospace: MONOSPACE.test(name) };
}

/** Whether a descriptor's weight, from 100 to 900, shows bold. It counts only where the name gives no weight. */
export function isHeavy(baseName: string, weight: number): boolean {
  return weight >= 600 && weight <= 1000 && !/regular|roman|book|light|thin|medium|normal/i.test(baseName);
}
