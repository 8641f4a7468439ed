import { afterEach, expect, it, vi } from "vitest";
import { repeatedEndpoint } from "../../packages/citable/src/cli/store/endpoints.js";

afterEach(() => vi.unstubAllEnvs());

it.each(["embedding", "ocr"])(
  "repeats an %s model of OpenAI's only if the user names it or has a key",
  (use) => {
    const variables = ["OPENAI_API_KEY", `CITABLE_${use.toUpperCase()}_KEY`];
    const model = { [`${use}Model`]: "small" };
    const withKeyIn = (variable, now = {}) => {
      for (const each of variables) vi.stubEnv(each, each === variable ? "key" : "");
      return repeatedEndpoint(use, model, now);
    };
    expect(withKeyIn(undefined)).toEqual({ need: expect.stringContaining(variables.join(" or ")) });
    expect([...variables.map((each) => withKeyIn(each)), withKeyIn(undefined, model)]).toEqual([{}, {}, {}]);
  },
);
