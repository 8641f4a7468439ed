import { cardMaker } from "./browser/card.js";
import { chunkList } from "./browser/chunk-list.js";
import { pagePane } from "./browser/page-pane.js";
import { passagesOf } from "./browser/passages.js";
import { start } from "./browser/start.js";

const PARTS = Object.entries({ cardMaker, chunkList, pagePane, passagesOf });

/**
 * The page's script: the source of the functions in browser/. Each may use only its parameters and the language's
 * own globals. tsx wraps functions in calls of `__name`, which a build does not.
 */
export const SCRIPT = `
"use strict";
const __name = (value) => value;
(${start})(window, {
${PARTS.map(([name, part]) => `${name}: ${part}`).join(",\n")}
});
`.replace(/\r\n?/g, "\n");
