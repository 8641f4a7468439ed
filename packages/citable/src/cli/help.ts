const EXIT_HELP = `
Results go to stdout; progress, warnings and the summary go to stderr.
Exit status: 0 when done, 1 when a file failed (the rest is still written), 2 for a wrong call.`;

/** The end of a command's help. */
export const examples = (...lines: string[]) =>
  `\nExamples:\n${lines.map((line) => `  ${line}`).join("\n")}\n${EXIT_HELP}`;
