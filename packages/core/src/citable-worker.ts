// The entry point of worker threads. It is built to a file of this name, beside the code that starts them.
import { parentPort, workerData } from "node:worker_threads";
import { serve } from "./threads/serve.js";

if (parentPort) serve(parentPort, workerData);
