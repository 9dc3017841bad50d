import { isOk, match, unwrap } from "errchain";
import Fastify, { type FastifyReply, type FastifyServerOptions } from "fastify";
import type { Driver } from "./driver.js";
import { Input, Users } from "./errors.js";
import { findUser, register, type Form } from "./service.js";

type Outcome = Awaited<ReturnType<typeof findUser | typeof register>>;

function respond(reply: FastifyReply, success: number, outcome: Outcome): FastifyReply {
  if (isOk(outcome)) return reply.code(success).send(outcome);
  reply.log.warn({ err: outcome }, "request failed");
  const refuse = (status: number, data = {}) => reply.code(status).send({ error: outcome.message, ...data });
  return match(outcome)
    .on(Input, ({ fields }) => refuse(400, { invalid: fields.invalid }))
    .on(Users, { NotFound: () => refuse(404), EmailTaken: () => refuse(409), Storage: () => refuse(503) })
    .exhaustive();
}

export function buildApp(db: Driver, options: FastifyServerOptions) {
  const app = Fastify(options);
  // A failure that a handler returns would be sent with status 200.
  app.addHook("preSerialization", async (_request, _reply, payload) => unwrap(payload));
  app.get<{ Params: { id: string } }>("/users/:id", async ({ params }, reply) =>
    respond(reply, 200, await findUser(db, Number(params.id))),
  );
  app.post<{ Body: Form }>("/users", async ({ body }, reply) =>
    respond(reply, 201, await register(db, body)),
  );
  return app;
}
