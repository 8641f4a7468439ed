/**
 * Node 20 optimises a function after very little use, and a folder of mixed files has thousands of lukewarm ones:
 * compiling them took a third of the run. Later versions have a cheaper tier, and other flags. The CLI owns its
 * process, so it may do this; a program can pass the same flags to Node.
 */
export function tuneEngine(): void {
  if (!process.versions.v8.startsWith("11.")) return;
  const v8 = process.getBuiltinModule("node:v8");
  v8.setFlagsFromString("--interrupt-budget=1000000");
  v8.setFlagsFromString("--wasm-tiering-budget=30000000");
  // Rows outlive one collection at the start of a table, which would send all later ones to the old generation.
  v8.setFlagsFromString("--no-allocation-site-pretenuring");
}
