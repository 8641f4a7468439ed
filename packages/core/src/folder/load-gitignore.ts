import type { Gitignore } from "./gitignore.js";

/** What git ignores in a folder. The matcher is loaded only by reads that ask for it. */
export async function loadGitignore(folder: string): Promise<Gitignore> {
  return (await import("./gitignore.js")).Gitignore.of(folder);
}
