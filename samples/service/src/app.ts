import type { PGlite } from "@electric-sql/pglite";
import { isOk, match } from "errchain";
import { toWire } from "errchain/report";
import Fastify, { type FastifyReply, type FastifyServerOptions } from "fastify";
import { Input, Users } from "./errors.js";
import { findUser, register } from "./service.js";

type Outcome = Awaited<ReturnType<typeof findUser | typeof register>>;

function respond(reply: FastifyReply, success: number, outcome: Outcome): FastifyReply {
  if (isOk(outcome)) return reply.code(success).send(toWire(outcome));
  reply.log.warn({ err: outcome }, "request failed");
  const status = match(outcome)
    .on(Input, () => 400)
    .on(Users, { NotFound: () => 404, EmailTaken: () => 409, Seats: () => 402, Storage: () => 503 })
    .exhaustive();
  return reply.code(status).send(toWire(outcome));
}

export const buildApp = (db: PGlite, options: FastifyServerOptions) =>
  Fastify(options)
    .get<{ Params: { id: string } }>("/users/:id", async ({ params }, reply) =>
      respond(reply, 200, await findUser(db, params.id)),
    )
    .post<{ Body?: { email?: unknown } }>("/users", async ({ body }, reply) =>
      respond(reply, 201, await register(db, body?.email)),
    );
