export { renderView, type View, type ViewOptions } from "./render-view.js";
