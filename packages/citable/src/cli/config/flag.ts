import type { Command } from "commander";

/** Gives every command `--config`. The code that reads the file loads only when the flag is given. */
export function addConfigFlag(program: Command): void {
  for (const command of program.commands)
    command.option("--config <FILE>", "settings, handlers and converters as JSON; flags win over it");
  // The program's hooks run before a command's own.
  program.hook("preAction", async (_, command) => {
    const { config } = command.opts();
    if (config !== undefined) await (await import("./apply.js")).applyConfig(command, config);
  });
}
