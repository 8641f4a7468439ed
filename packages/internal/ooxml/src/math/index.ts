export { mathToLatex } from "./to-latex.js";
