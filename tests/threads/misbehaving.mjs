import { setTimeout } from "node:timers/promises";
import { isMainThread, threadId } from "node:worker_threads";

const own = (content) => ({ type: "paragraph", content, cut: "around" });

/** A handler that does what its file says. */
export default function misbehaving() {
  return {
    id: "misbehaving",
    kind: "order",
    extensions: [".order"],
    async *read(source, context) {
      const order = Buffer.from(await source.read(0, 40))
        .toString()
        .split("\0")[0];
      if (order === "spin") for (;;);
      if (order === "wait") await new Promise(() => setInterval(() => {}, 1000));
      if (order === "exit") process.exit(3);
      if (order === "throw") throw new RangeError("thrown on demand");
      if (order === "crash") await new Promise(() => setImmediate(() => assertNever()));
      if (order === "leak") for (const kept = []; ; ) kept.push(Array.from({ length: 10_000 }, () => ({})));
      if (order === "flood") for (;;) yield own(`${Date.now()} ${"word ".repeat(300)}`);
      if (order === "pages") for (const page of [1, 2, 3, 4]) context.reportPage(page, 4);
      if (order === "slow") await setTimeout(300);
      yield own(order === "where" ? `${isMainThread ? "caller" : "worker"} ${threadId}` : order);
    },
  };
}

function assertNever() {
  throw new Error("crashed on demand");
}
