import type Sharp from "sharp";
import { loadLibrary } from "./load-library.js";

/** The image library, loaded on first use. */
export async function loadSharp(): Promise<typeof Sharp> {
  return (await loadLibrary("sharp", () => import("sharp"))).default;
}
