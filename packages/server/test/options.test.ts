import { afterEach, expect, it, vi } from "vitest";
import { optionsOf } from "../src/cli/configuration.js";
import { SettingError, settingsOf } from "../src/options.js";

const warned = vi.spyOn(process, "emitWarning").mockImplementation(() => {});
afterEach(() => warned.mockClear());

it("warns of an unknown option, names the nearest, and goes on", () => {
  expect(settingsOf({ rateLimt: 5, port: 0 })).toMatchObject({ rateLimit: 600_000, port: 0 });
  expect(warned).toHaveBeenCalledExactlyOnceWith(
    expect.stringContaining("no option rateLimt. Did you mean rateLimit?"),
    { type: "CitableWarning", code: "ignored_option" },
  );
});

it("throws its own error for a wrong value", () => {
  expect(() => settingsOf({ readTimeoutMs: 2 ** 31 })).toThrow(SettingError);
});

it("does not warn of flags that become other options", async () => {
  const flags = {
    port: 1,
    password: "p",
    embeddingModel: "e",
    chatModel: "c",
    chatUrl: "http://127.0.0.1/v1",
  };
  expect(settingsOf(await optionsOf(flags))).toMatchObject({
    port: 1,
    readOptions: { password: "p" },
    embedder: { model: "e" },
    chatModel: { model: "c" },
  });
  expect(warned).not.toHaveBeenCalled();
});
