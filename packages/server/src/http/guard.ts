import rateLimit from "@fastify/rate-limit";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Access, Context } from "./context.js";
import { HttpError } from "./errors.js";

/** Throws unless the request's key may make it now. */
export type Guard = (request: FastifyRequest, reply: FastifyReply, access?: Access) => Promise<void>;

type Limiter = ReturnType<FastifyInstance["createRateLimit"]>;

const MINUTE_MS = 60_000;

/** Checks keys, roles and rates, from the headers alone. */
export async function createGuard(app: FastifyInstance, { keyring, settings }: Context): Promise<Guard> {
  await app.register(rateLimit, { global: false, timeWindow: MINUTE_MS });
  const byKey = app.createRateLimit({ max: settings.rateLimit, keyGenerator: ({ key }) => key?.id ?? "" });
  const byAddress = app.createRateLimit({ max: settings.wrongKeyLimit });

  return async (request, reply, access = "admin") => {
    if (access === "public") return;
    const secret = secretOf(request);
    request.key = keyring.find(secret);
    if (!request.key) {
      await spend(byAddress, request, reply, "without a valid key from this address");
      // Another process may have made it just now.
      if (secret && (await keyring.refresh())) request.key = keyring.find(secret);
    }
    if (!request.key) {
      reply.header("www-authenticate", "Bearer");
      throw new HttpError(
        401,
        "unauthorized",
        "Send a valid key, as Authorization: Bearer KEY or X-API-Key: KEY.",
      );
    }
    await spend(byKey, request, reply, "with this key");
    if (access === "admin" && request.key.role !== "admin")
      throw new HttpError(403, "forbidden", "This key is read-only, and the route needs an admin key.");
  };
}

function secretOf({ headers }: FastifyRequest): string {
  return /^Bearer +(\S+)$/i.exec(headers.authorization ?? "")?.[1] ?? String(headers["x-api-key"] ?? "");
}

async function spend(limiter: Limiter, request: FastifyRequest, reply: FastifyReply, whose: string) {
  const use = await limiter(request);
  if (use.isAllowed || !use.isExceeded) return;
  reply.header("retry-after", Math.max(1, use.ttlInSeconds));
  throw new HttpError(429, "rate_limited", `There were more than ${use.max} requests in a minute ${whose}.`);
}
