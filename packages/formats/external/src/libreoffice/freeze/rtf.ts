const LIVE_FIELDS =
  "(?:CREATE|SAVE|PRINT)?DATE|(?:EDIT)?TIME|FILENAME|TEMPLATE|USER(?:NAME|INITIALS|ADDRESS)|INCLUDE(?:TEXT|PICTURE)?|IMPORT|LINK|DDE(?:AUTO)?";
/** What may stand between `\fldinst` and the field's name: braces and formatting. */
const FORMATTING = String.raw`(?:[\s{}]|\\[a-z]+(?![a-z])(?:-?\d+(?!\d))?){0,200}`;
const LIVE_FIELD = new RegExp(String.raw`(\\fldinst${FORMATTING})(${LIVE_FIELDS})\b`, "gi");

/** Gives the fields that LibreOffice would update a name that it does not know, so that their stored results stay. */
export function freezeRtf(bytes: Buffer): Buffer {
  const text = bytes
    .toString("latin1")
    .replace(LIVE_FIELD, (_, before, name) => before + "X".repeat(name.length));
  return Buffer.from(text, "latin1");
}
