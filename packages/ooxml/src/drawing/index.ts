export { readChart } from "./chart/read-chart.js";
export { readDiagram } from "./diagram.js";
export { joinLines, readTextBody } from "./text/text-body.js";
