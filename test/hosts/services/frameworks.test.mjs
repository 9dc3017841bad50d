// Holds docs/services.md to what Fastify and Nest do, with the very lines that it shows.
import { expect } from "chai";
import { readPage } from "../../support/markdown.mjs";
import { PLUGIN, succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";

const guardOf = (framework) =>
  new RegExp(`^\\| ${framework} \\| \`(.*)\` \\|$`, "m").exec(readPage("docs/services.md"))[1];

const HANDLERS = `import { fail } from "errchain";
import { attach, report } from "errchain/report";
@errorCategory() enum Db { Missing }
const OUTCOMES = {
  object: { id: 1 },
  text: "plain",
  packed: fail(Db.Missing),
  attached: attach(fail(Db.Missing), { fields: { id: 9 } }),
  report: report("no user"),
  nested: { user: fail(Db.Missing) },
};
export const outcomeOf = (name: string) => OUTCOMES[name as keyof typeof OUTCOMES];
export const isGuarded = process.argv[2] === "guarded";
export async function printStatuses(address: string): Promise<void> {
  const statuses: Record<string, number> = {};
  for (const name of Object.keys(OUTCOMES)) statuses[name] = (await fetch(\`\${address}/\${name}\`)).status;
  console.log(JSON.stringify(statuses));
}`;

const fastifyApp = () => `import Fastify from "fastify";
import { unwrap } from "errchain";
import { isGuarded, outcomeOf, printStatuses } from "./handlers.js";
const app = Fastify();
if (isGuarded) ${guardOf("Fastify")}
app.get<{ Params: { name: string } }>("/:name", async ({ params }) => outcomeOf(params.name));
await printStatuses(await app.listen({ host: "127.0.0.1", port: 0 }));
await app.close();`;

const nestApp = () => `import { Controller, Get, Module, Param } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import { map } from "rxjs";
import { unwrap } from "errchain";
import { isGuarded, outcomeOf, printStatuses } from "./handlers.js";
@Controller() class Outcomes { @Get(":name") async get(@Param("name") name: string) { return outcomeOf(name); } }
@Module({ controllers: [Outcomes] }) class Root {}
const app = await NestFactory.create(Root, { logger: false });
if (isGuarded) ${guardOf("Nest")}
await app.listen(0, "127.0.0.1");
await printStatuses(await app.getUrl());
await app.close();`;

describe("a failure that a handler returns", () => {
  const { project } = installed(PACKAGES.frameworks);
  const UNGUARDED = { object: 200, text: 200, packed: 200, attached: 200, report: 200, nested: 200 };
  const GUARDED = { ...UNGUARDED, packed: 500, attached: 500, report: 500 };
  let app;
  const statuses = (...args) => JSON.parse(succeeded(app.node(...args)));

  before(() => {
    app = project(
      { "src/handlers.ts": HANDLERS, "src/fastify.ts": fastifyApp(), "src/nest.ts": nestApp() },
      {
        types: ["node"],
        experimentalDecorators: true,
        emitDecoratorMetadata: true,
        plugins: [{ ...PLUGIN, strict: true }],
      },
    );
    succeeded(app.build());
  });

  it("has status 200 in Fastify, unless it is an Error", () =>
    expect(statuses("dist/fastify.js")).to.deep.equal({ ...UNGUARDED, attached: 500, report: 500 }));
  it("has status 500 in Fastify with the hook", () =>
    expect(statuses("dist/fastify.js", "guarded")).to.deep.equal(GUARDED));
  it("has status 200 in Nest", () => expect(statuses("dist/nest.js")).to.deep.equal(UNGUARDED));
  it("has status 500 in Nest with the interceptor", () =>
    expect(statuses("dist/nest.js", "guarded")).to.deep.equal(GUARDED));
});
