import type { IncomingMessage, ServerResponse } from "node:http";
import type { FastifyInstance, FastifyReply } from "fastify";
import { clientLeft } from "./errors.js";

/** How long a refused client may go on sending. Cutting it off at once would often cost it the answer. */
const LINGER_MS = 5000;

/** Asks for a body only once its request is let in, and throws away what is left of one after the answer. */
export function manageBodies(app: FastifyInstance): void {
  const waiting = new WeakSet<IncomingMessage>();
  app.server.on("checkContinue", (request, response) => {
    waiting.add(request);
    app.server.emit("request", request, response);
  });
  app.addHook("preParsing", async (request, reply) => {
    if (waiting.has(request.raw)) reply.raw.writeContinue();
  });
  app.server.on("request", (request: IncomingMessage, response: ServerResponse) =>
    response.once("finish", () => {
      if (request.readableEnded) return;
      request.unpipe().resume();
      if (request.complete) return;
      const timer = setTimeout(() => request.complete || request.socket.destroy(), LINGER_MS).unref();
      request.once("end", () => clearTimeout(timer));
    }),
  );
}

/** Aborts when the client goes before it has its whole answer. */
export function whenClientLeaves({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  if (raw.destroyed) controller.abort(clientLeft());
  else raw.once("close", () => raw.writableFinished || controller.abort(clientLeft()));
  return controller.signal;
}

/** Closes once no request is in flight, without waiting for clients to give up the connections that they keep. */
export function gracefulClose(app: FastifyInstance, timeoutMs: number): { close(): Promise<void> } {
  let inFlight = 0;
  let isClosing = false;
  const dropIfDone = () => isClosing && inFlight === 0 && app.server.closeAllConnections();
  app.server.on("connection", dropIfDone);
  app.server.on("request", (_request, response: ServerResponse) => {
    inFlight++;
    response.once("close", () => {
      inFlight--;
      dropIfDone();
    });
  });
  return {
    async close() {
      isClosing = true;
      const timer = setTimeout(() => {
        app.log.warn({ requests: inFlight }, "cutting off requests that did not finish in time");
        app.server.closeAllConnections();
      }, timeoutMs);
      dropIfDone();
      await app.close();
      clearTimeout(timer);
    },
  };
}
