import { readPage } from "../../../support/markdown.mjs";

/** The line that docs/services.md gives for this framework. */
const guardOf = (framework) =>
  new RegExp(`^\\| ${framework}\\b.*\`(app\\.[^\`]*)\` \\|$`, "m").exec(readPage("docs/services.md"))[1];

const IMPORTS = `import { causedBy, isErr, orReturn, throwing, unwrap } from "errchain";
import { toWire } from "errchain/report";
import { Users, find, payee, timeout } from "./errors.js";
import { visit } from "./visit.js";`;

export const HANDLER_PROGRAMS = {
  "src/visit.ts": `import { see } from "./support.js";
export async function visit(name: string, address: string, paths: string[]) {
  for (const path of paths) {
    const response = await fetch(address + path);
    see(\`\${name} \${path}\`, [response.status, await response.text()]);
  }
}`,

  "src/express.ts": `import { once } from "node:events";
import type { AddressInfo } from "node:net";
import express, { type ErrorRequestHandler } from "express";
import { see, typeOf } from "./support.js";
${IMPORTS}
const app = express();
app.get("/lost", async (_request, response) => { // 77110
  setImmediate(() => (see("Express has answered /lost", response.headersSent), response.end()));
  response.json(orReturn(await find(9)));
});
app.get("/bare", async (_request, response) => { response.json(await find(9)); }); // 77113
app.get("/whole", (_request, response) => { response.status(503).json(timeout()); }); // 77114
app.get("/wire", (_request, response) => { response.status(503).json(toWire(timeout())); });
app.get("/timeout", throwing(() => timeout()));
app.get("/users/:id", throwing(async (request, response) => {
  typeOf(request.params.id).is<string>();
  response.json(orReturn(await find(Number(request.params.id))));
}));
// Express knows an error handler by its four parameters.
const onError: ErrorRequestHandler = throwing((error, _request, response, _next) => {
  response.status(causedBy(error, Users.NotFound) ? 404 : 500).send(error.message);
});
app.use(onError);
const server = app.listen(0, "127.0.0.1");
await once(server, "listening");
const { port } = server.address() as AddressInfo;
await visit("Express", \`http://127.0.0.1:\${port}\`, ["/lost", "/bare", "/whole", "/wire", "/timeout", "/users/1", "/users/9"]);
server.close();`,

  "src/hono.ts": `import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { typeOf } from "./support.js";
${IMPORTS}
const app = new Hono();
app.onError((error, c) => c.text(\`onError: \${error.message}\`, 500));
app.get("/bare", async (c) => c.json(await find(9))); // 77113
app.get("/thrown", (c) => { const to = payee(); if (isErr(to)) throw to; return c.text(to); }); // 77115
app.get("/native", (c) => { const to = payee(); if (isErr(to)) throw to.toError(); return c.text(to); });
app.get("/users/:id", async (c) => c.json(unwrap(await find(Number(c.req.param("id"))))));
// Hono's own types have no room for a failure.
app.get("/lost", async (c) => c.json(orReturn(await find(9)))); // 2769
app.get("/lost", throwing(async (c) => c.json(orReturn(await find(9))))); // 2769
const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port: 0 });
await once(server, "listening");
const { port } = server.address() as AddressInfo;
await visit("Hono", \`http://127.0.0.1:\${port}\`, ["/bare", "/thrown", "/native", "/users/1", "/users/9"]);
server.close();`,

  "src/fastify.ts": `import Fastify from "fastify";
${IMPORTS}
const app = Fastify();
app.get("/bare", async () => ({ to: orReturn(payee()) })); // 77110
app.get("/thrown", throwing(async () => ({ to: orReturn(payee()) })));
app.get("/timeout", throwing(async () => timeout()));
app.get<{ Params: { id: string } }>("/users/:id", throwing(async (request, reply) => {
  return reply.send(orReturn(await find(Number(request.params.id))));
}));
await visit("Fastify", await app.listen({ host: "127.0.0.1", port: 0 }), ["/bare", "/thrown", "/timeout", "/users/1", "/users/9"]);
await app.close();`,

  "src/nest.ts": `import { Controller, Get, Module } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { map } from "rxjs";
${IMPORTS}
@Controller() class Finder {
  @Get("found") found() { return find(1); }
  @Get("missing") missing() { return find(9); }
}
@Module({ controllers: [Finder] }) class Root {}
for (const name of ["Nest", "guarded Nest"]) {
  const app = await NestFactory.create(Root, { logger: false });
  if (name !== "Nest") ${guardOf("Nest")};
  await app.listen(0, "127.0.0.1");
  await visit(name, await app.getUrl(), ["/found", "/missing"]);
  await app.close();
}`,
};
