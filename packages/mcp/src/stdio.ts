import type { Store } from "@citable/store";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import type { JSONRPCMessage } from "@modelcontextprotocol/sdk/types.js";
import type { McpOptions } from "./options.js";
import { createMcpServer } from "./server.js";

/** Serves on stdin and stdout. Resolves when the client has gone and what it had asked is answered. */
export async function serveStdio(store: Store, options: McpOptions = {}): Promise<void> {
  const server = createMcpServer(store, options);
  // A mistyped collection is refused here, where a person sees it.
  await store.listSources({ collection: options.collection, limit: 1 });
  const closed = new Promise<void>((resolve) => {
    server.server.onclose = resolve;
  });
  server.server.onerror = (error) => process.stderr.write(`citable mcp: ${error.message}\n`);
  await server.connect(new EndingTransport());
  await closed;
}

/** The SDK's transport, which does not notice the end of stdin, made to close after its last answer. */
class EndingTransport implements Transport {
  onmessage?: Transport["onmessage"];
  onerror?: Transport["onerror"];
  onclose?: Transport["onclose"];
  private readonly stdio = new StdioServerTransport();
  private readonly unanswered = new Set<unknown>();
  private hasEnded = false;

  start(): Promise<void> {
    this.stdio.onerror = (error) => this.onerror?.(error);
    this.stdio.onmessage = (message) => this.receive(message);
    this.stdio.onclose = () => {
      process.stdin.off("end", this.end).off("error", this.end);
      process.stdout.off("error", this.close);
      this.onclose?.();
    };
    process.stdin.on("end", this.end).on("error", this.end);
    process.stdout.on("error", this.close);
    // Each answer that waits for a slow client adds a listener.
    process.stdout.setMaxListeners(0);
    return this.stdio.start();
  }

  async send(message: JSONRPCMessage): Promise<void> {
    await this.stdio.send(message);
    if (!("method" in message)) this.settle(message.id);
  }

  readonly close = (): Promise<void> => this.stdio.close();

  private receive(message: JSONRPCMessage): void {
    if ("method" in message) {
      if ("id" in message) this.unanswered.add(message.id);
      // A cancelled request gets no answer.
      else if (message.method === "notifications/cancelled") this.settle(message.params?.requestId);
    }
    this.onmessage?.(message);
  }

  private readonly end = (): void => {
    this.hasEnded = true;
    this.settle(undefined);
  };

  private settle(id: unknown): void {
    this.unanswered.delete(id);
    if (this.hasEnded && this.unanswered.size === 0) void this.close();
  }
}
