// Pages for the app that test/hosts/bundlers/next.test.mjs builds, since a build of Next.js is slow.
import { SHARED } from "./shared.mjs";

export const ACTIONS = `"use server";
import { toWire } from "errchain/report";
import { find } from "./errors.js";
export async function bare(id: number) { return find(id); } // 77113
export async function user(id: number) { return toWire(await find(id)); }`;

export const ASK = `import { isErr, isOk } from "errchain";
import { fromWire } from "errchain/report";
import { bare, user } from "./actions.js";
import { Users } from "./errors.js";
export async function ask() {
  const found = fromWire(await user(1), Users);
  const missing = fromWire(await user(9), Users);
  const isMissing = isErr(missing) && missing.code === Users.NotFound;
  return {
    bare: await bare(9).then(isErr, () => "rejected"),
    found: isOk(found) && found.name,
    missing: isMissing && [missing.codeText, missing.fields.id satisfies number],
  };
}`;

const REDIRECTS = `"use server";
import { redirect, unstable_rethrow } from "next/navigation";
import { fail, isErr } from "errchain";
import { attempt } from "errchain/report";
import { Db } from "./errors.js";
const leave = async () => redirect("/");
export async function isRedirectCaught() { return isErr(await attempt(leave, fail(Db.Timeout))); }
export async function rethrow() {
  await attempt(leave, (thrown) => { unstable_rethrow(thrown); return fail(Db.Timeout); });
}`;

const PAGE = `"use client";
import { useEffect, useState } from "react";
import { ask } from "./ask.js";
import { isRedirectCaught, rethrow } from "./redirects.js";
const see = async () => JSON.stringify({ ...(await ask()), isRedirectCaught: await isRedirectCaught() });
export default function Page() {
  const [seen, setSeen] = useState("");
  useEffect(() => void see().catch(String).then(setSeen), []);
  return seen && <><output>{seen}</output><button onClick={() => rethrow()}>Leave</button></>;
}`;

export const ACTION_PAGES = {
  "app/action/errors.ts": SHARED["src/errors.ts"],
  "app/action/actions.ts": ACTIONS,
  "app/action/ask.ts": ASK,
  "app/action/redirects.ts": REDIRECTS,
  "app/action/page.tsx": PAGE,
};
