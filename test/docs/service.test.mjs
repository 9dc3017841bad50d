import { expect } from "chai";
import { Folder, ROOT, succeeded } from "../support/project.mjs";

const ADA = { name: "Ada", email: "ada@example.com" };

describe("the sample service", () => {
  const checkout = new Folder(ROOT);
  let app, db, address, logged;

  before(() => succeeded(checkout.tspc("-p", "samples/service")));
  beforeEach(async () => {
    const { buildApp } = await import(`${ROOT}/samples/service/dist/app.js`);
    const { Driver } = await import(`${ROOT}/samples/service/dist/driver.js`);
    const { findUser } = await import(`${ROOT}/samples/service/dist/service.js`);
    logged = [];
    db = new Driver();
    app = buildApp(db, {
      logger: { level: "warn", stream: { write: (line) => logged.push(JSON.parse(line)) } },
    });
    app.get("/careless", () => findUser(db, 9));
    address = await app.listen({ host: "127.0.0.1", port: 0 });
  });
  afterEach(() => app.close());

  async function request(path, body) {
    const post = {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    };
    const response = await fetch(address + path, body === undefined ? {} : post);
    return [response.status, await response.json()];
  }

  it("registers a user and finds it, and logs nothing", async () => {
    expect(await request("/users", ADA)).to.deep.equal([201, { id: 1, ...ADA }]);
    expect(await request("/users/1")).to.deep.equal([200, { id: 1, ...ADA }]);
    expect(logged).to.deep.equal([]);
  });

  it("names every invalid field", async () => {
    const refusal = (...invalid) => [400, { error: "Input(0): some fields are invalid", invalid }];
    expect(await request("/users", { name: " ", email: 7 })).to.deep.equal(refusal("name", "email"));
    expect(await request("/users", { ...ADA, email: "ada" })).to.deep.equal(refusal("email"));
    expect(await request("/users", null)).to.deep.equal(refusal("name", "email"));
  });

  it("logs which user is missing", async () => {
    expect(await request("/users/9")).to.deep.equal([404, { error: "Users(0): no such user" }]);
    expect(logged[0].err.fields).to.deep.equal({ id: 9 });
  });

  it("does not retry a duplicate", async () => {
    await request("/users", ADA);
    expect(await request("/users", ADA)).to.deep.equal([409, { error: "Users(1): the email is registered" }]);
    expect(logged[0].err.fields).to.deep.equal({ tries: 1 });
  });

  it("outlasts two outages", async () => {
    db.outages = 2;
    expect(await request("/users", ADA)).to.deep.equal([201, { id: 1, ...ADA }]);
  });

  it("gives up after three, and logs the chain, its data and the driver's exception in one line", async () => {
    db.outages = 4;
    expect(await request("/users/1")).to.deep.equal([503, { error: "Users(2): try again later" }]);
    expect([db.outages, logged.length, logged[0].err.fields]).to.deep.equal([1, 1, { tries: 3 }]);
    expect(logged[0].err.stack).to.match(
      /try again later[^]*the database does not answer[^]*connection reset/,
    );
  });

  it("sends a returned failure as status 500", async () => {
    expect((await request("/careless"))[0]).to.equal(500);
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
