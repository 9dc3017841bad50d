export const RETRY_PROGRAMS = {
  "src/retries.ts": `import { QueryClient } from "@tanstack/query-core";
import pRetry from "p-retry";
import { catching, fail, isErr, throwing, unwrap, type Result } from "errchain";
import { Db, find, type User } from "./errors.js";
import { isFailure, see, typeOf } from "./support.js";

let calls = 0;
const callsSinceLast = () => [calls, (calls = 0)][0];
const load = async (): Promise<Result<string, Db>> => (++calls < 3 ? fail(Db.Timeout) : "loaded");

see("p-retry bare", [isErr(await pRetry(() => load(), { minTimeout: 0 })), callsSinceLast()]); // 77111
const loaded = await catching(pRetry(throwing(() => load()), { minTimeout: 0 }));
typeOf(loaded).is<Result<string, Db>>();
see("p-retry", [unwrap(loaded), callsSinceLast()]);
const givenUp = await catching(pRetry(throwing(load), { minTimeout: 0, retries: 1 }));
see("p-retry given up", [isErr(givenUp) && givenUp.codeName, callsSinceLast()]);

const client = new QueryClient();
await client.prefetchQuery({ queryKey: ["bare"], queryFn: () => find(9) }); // 77111
await client.prefetchQuery({ queryKey: ["throwing", 9] as const, queryFn: throwing(({ queryKey }) => find(queryKey[1])) });
await client.prefetchQuery({ queryKey: ["unwrap"], queryFn: () => find(9).then(unwrap) });
for (const { queryKey, state } of client.getQueryCache().getAll())
  see(\`TanStack \${queryKey[0]}\`, [state.status, state.error?.message ?? ""]);
typeOf(await client.fetchQuery({ queryKey: ["typed"], queryFn: async () => unwrap(await find(1)) })).is<User>();
client.clear();`,
};
