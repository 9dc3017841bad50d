import { PGlite } from "@electric-sql/pglite";
import { expect } from "chai";
import { Folder, ROOT, succeeded } from "../support/project.mjs";

const ADA = { email: "ada@example.com" };

describe("the sample service", () => {
  const checkout = new Folder(ROOT);
  let app, db, address, logged, schema;

  before(async () => {
    succeeded(checkout.tspc("-p", "samples/service"));
    const { buildApp } = await import(`${ROOT}/samples/service/dist/app.js`);
    ({ SCHEMA: schema } = await import(`${ROOT}/samples/service/dist/db.js`));
    db = new PGlite();
    const stream = { write: (line) => logged.push(JSON.parse(line)) };
    app = buildApp(db, { logger: { level: "warn", stream } });
    address = await app.listen({ host: "127.0.0.1", port: 0 });
  });
  beforeEach(async () => {
    logged = [];
    await db.exec(`drop table if exists users; ${schema}`);
  });
  after(() => Promise.all([app?.close(), db?.close()]));

  /** The status, and the value or else the error's message and fields. */
  async function request(path, body) {
    const post = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    };
    const response = await fetch(address + path, body === undefined ? {} : post);
    const text = await response.text();
    expect(text, "what only the log may hold").not.to.match(/select|insert|relation|constraint|src\//);
    const { ok, value, error } = JSON.parse(text);
    return ok ? [response.status, value] : [response.status, error.message, error.fields];
  }

  it("registers a user and finds it, and logs nothing", async () => {
    expect(await request("/users", ADA)).to.deep.equal([201, { id: 1, ...ADA }]);
    expect(await request("/users/1")).to.deep.equal([200, { id: 1, ...ADA }]);
    expect(logged).to.deep.equal([]);
  });

  it("says what is wrong with the input", async () => {
    expect(await request("/users/me")).to.deep.equal([400, "Input(0): me is no id", { text: "me" }]);
    expect((await request("/users/99999999999"))[0]).to.equal(400);
    const email = "ada";
    expect(await request("/users", { email })).to.deep.equal([
      400,
      "Input(1): ada is no email address",
      { email },
    ]);
    for (const body of [null, {}, { email: 7 }]) expect((await request("/users", body))[0]).to.equal(400);
  });

  it("says which user is missing", async () => {
    expect(await request("/users/9")).to.deep.equal([404, "Users(0): no user 9", { id: 9 }]);
  });

  it("refuses an email that is registered", async () => {
    await request("/users", ADA);
    expect(await request("/users", ADA)).to.deep.equal([409, `Users(1): ${ADA.email} is registered`, ADA]);
  });

  it("rolls back the user for whom there is no seat", async () => {
    for (const email of ["a@example.com", "b@example.com"]) await request("/users", { email });
    expect(await request("/users", ADA)).to.deep.equal([402, "Users(2): all 2 seats are taken", { max: 2 }]);
    expect((await db.query("select id from users")).rows).to.deep.equal([{ id: 1 }, { id: 2 }]);
  });

  it("logs the chain, its data and the driver's exception in one line, and sends the top code alone", async () => {
    await db.exec("drop table users");
    expect(await request("/users/1")).to.deep.equal([
      503,
      "Users(3): cannot search now",
      { action: "search" },
    ]);
    expect(logged).to.have.length(1);
    expect(logged[0].err.fields).to.deep.equal({
      action: "search",
      sql: "select * from users where id = $1",
    });
    expect(logged[0].err.stack).to.match(
      /cannot search now[^]*\$1 failed[^]*relation "users" does not exist/,
    );
    expect((await request("/users", ADA))[0]).to.equal(503);
  });

  it("starts from its main file", async () => {
    const server = checkout.start(
      "--import",
      "data:text/javascript,process.env.PORT=0",
      "samples/service/dist/main.js",
    );
    try {
      const [own] = /http:\/\/127\.0\.0\.1:\d+/.exec(await server.next(/listening at http:[^"]*"/));
      expect((await fetch(`${own}/users/1`)).status).to.equal(404);
    } finally {
      server.child.kill();
    }
  });
});
