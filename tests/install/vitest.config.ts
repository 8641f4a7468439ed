import { defineConfig } from "vitest/config";

// These tests install from the registry, so `npm test` leaves them to `npm run test:install`.
export default defineConfig({
  test: { name: "install", include: ["tests/install/*.test.ts"], testTimeout: 300_000, hookTimeout: 900_000 },
});
