export { readActiveXBox } from "./active-x.js";
export { asksForInput, isStockPrompt } from "./prompts.js";
export { type TickBox, tickBoxText } from "./tick-box.js";
