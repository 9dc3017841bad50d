import { describeExpansions } from "../support/snapshots.mjs";

const inFunction = (body) => `import { chainErr, orReturn, type Result } from "errchain";
import { Gyro } from "./errors.js";
function run(id: number, user?: User): Result<number, Gyro> {
  ${body}
}`;

/** What runs, without the copy that a checker would get. */
const running = (body) => [inFunction(body), { isTranspileOnly: true }];

describeExpansions("or-return", {
  "a statement": inFunction("orReturn(save());"),
  "an initialiser": inFunction("const before = 1, { key } = orReturn(find());"),
  "around chainErr": inFunction("const raw = orReturn(chainErr(read(), Gyro.Readout));"),
  "operands that need no copy": inFunction("const size = id + orReturn(find()).length;"),
  "a condition that needs no copy": inFunction("while (orReturn(isBusy())) wait();"),
  "the checked copy of a return": inFunction("return orReturn(read());"),
  "the checked copy of a statement": inFunction("cache.user ??= orReturn(find());"),
  "the checked copy of an initialiser": inFunction('const found: User = orReturn(get("user"));'),
  "the checked copy of a condition": inFunction("if (user && orReturn(isAdmin(user))) greet(user);"),
  "an assignment to an element": running("list()[next()] += orReturn(read());"),
  arguments: running("send(id, now(), ...extras, orReturn(read()), later());"),
  "a method": running("store.users.add(orReturn(find()));"),
  "an optional chain": running("user?.inbox.push(orReturn(read()));"),
  "a template and an object": running("return { ...user, label: `${id}: ${orReturn(read())}` };"),
  branches: running("return user ? user.age : cached() ?? orReturn(read());"),
  "an arrow's body": running("return ids.map((each) => orReturn(read(each)) + 1);"),
  "else if": running("if (id) one(); else if (orReturn(read())) two();"),
  "a loop's update": running(
    "for (let at = id; at; at = orReturn(parent(at))) { if (skips(at)) continue; visit(at); }",
  ),
  "a loop with closures": running("for (let at = id; at; at = orReturn(parent(at))) later(() => at);"),
  "a default in a pattern": running("const { host, port = orReturn(read()) } = options;"),
  "a case": running("switch (id) { case 0: return 0; case orReturn(read()): return 1; }"),
});
