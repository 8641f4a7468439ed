export const EXIT = { done: 0, failed: 1, wrongCall: 2 } as const;

/** A call that cannot be carried out as it was typed. */
export class UsageError extends Error {}

/** A fault in the file that `--config` names. */
export class ConfigError extends UsageError {}

/** How a command gives its exit status. */
export type Finish = (status: number) => void;
