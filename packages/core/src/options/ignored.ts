/** Warns of an argument that has no effect, where an error would stop a program that runs today. */
export function warnIgnored(message: string): void {
  process.emitWarning(message, { type: "CitableWarning", code: "ignored_option" });
}
