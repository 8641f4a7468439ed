export type { McpOptions } from "./options.js";
export { createMcpServer } from "./server.js";
export { serveStdio } from "./stdio.js";
