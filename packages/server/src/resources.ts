interface Closable {
  close(): PromiseLike<unknown>;
}

/** Takes something that has been opened, to close it later. */
export type Hold = <Resource extends Closable>(resource: Resource) => Resource;

/** Runs `open`, and adds a `close` for all that it held, the last first. If `open` throws, they are closed at once. */
export async function holding<Result>(
  open: (hold: Hold) => Promise<Result>,
): Promise<Result & { close(): Promise<void> }> {
  const held: Closable[] = [];
  async function closeAll(): Promise<void> {
    const last = held.pop();
    if (!last) return;
    try {
      await last.close();
    } finally {
      await closeAll();
    }
  }
  try {
    const result = await open((resource) => {
      held.push(resource);
      return resource;
    });
    let closing: Promise<void> | undefined;
    return { ...result, close: () => (closing ??= closeAll()) };
  } catch (error) {
    await closeAll().catch(() => {});
    throw error;
  }
}
