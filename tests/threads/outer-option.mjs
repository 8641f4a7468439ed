/** A handler that gives the value of its option in a file, and in a file embedded there. */
export default {
  id: "test.outer",
  kind: "outer",
  extensions: [".outer"],
  readOptions: { outerPart: { type: "string", default: "all", pattern: /\w/, outerFileOnly: true } },
  async *read(source, context) {
    const { isMainThread } = await import("node:worker_threads");
    yield {
      type: "paragraph",
      content: `${context.options.outerPart} ${isMainThread ? "here" : "on a worker"}`,
    };
    if (source.size > 1) yield* context.readEmbedded(Buffer.from("x"), "inner.outer");
  },
};
