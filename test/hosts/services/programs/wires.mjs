const IMPORTS = `import { fromWire, toWire, type Report, type Wire } from "errchain/report";
import { Db, Users, find, type User, type UsersError } from "./errors.js";
import { describe, isFailure, see, typeOf } from "./support.js";`;

export const WIRE_PROGRAMS = {
  "src/trpc.ts": `import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { orReturn } from "errchain";
${IMPORTS}
const t = initTRPC.create();
const byId = t.procedure.input((id) => id as number);
const remove = async (id: number) => { orReturn(await find(id)); };
const router = t.router({
  bare: byId.query(({ input }) => find(input)), // 77113
  user: byId.query(async ({ input }) => toWire(await find(input))),
  remove: byId.mutation(async ({ input }) => toWire(await remove(input))),
});
const server = createHTTPServer({ router }).listen(0, "127.0.0.1");
await once(server, "listening");
const url = \`http://127.0.0.1:\${(server.address() as AddressInfo).port}\`;
const client = createTRPCClient<typeof router>({ links: [httpLink({ url })] });

see("tRPC bare", isFailure(await client.bare.query(9)));
for (const id of [1, 9]) {
  const user = fromWire(await client.user.query(id), Users);
  typeOf(user).is<User | UsersError | Report>();
  see(\`tRPC \${id}\`, describe(user));
}
const removed = fromWire(await client.remove.mutate(1), Users);
typeOf(removed).is<undefined | UsersError | Report>();
see("tRPC void", removed === undefined);
export const forgotten = async () => fromWire(await client.user.query(9), Db); // 2345
server.close();`,

  "src/post-message.ts": `import { once } from "node:events";
import { Worker, isMainThread, parentPort } from "node:worker_threads";
${IMPORTS}
if (isMainThread) {
  const worker = new Worker(new URL(import.meta.url));
  const ask = async (question: number | "bare" | "void") => (worker.postMessage(question), (await once(worker, "message"))[0]);
  see("postMessage bare", isFailure(await ask("bare")));
  for (const id of [1, 9]) {
    const user = fromWire((await ask(id)) as Wire<User | UsersError>, Users);
    typeOf(user).is<User | UsersError | Report>();
    see(\`postMessage \${id}\`, describe(user));
  }
  see("postMessage void", fromWire((await ask("void")) as Wire<void>) === undefined);
  await worker.terminate();
} else {
  parentPort!.on("message", async (question: number | "bare" | "void") => {
    if (question === "bare") parentPort!.postMessage(await find(9)); // 77113
    else parentPort!.postMessage(toWire(question === "void" ? undefined : await find(question)));
  });
}`,
};
