// `orReturn(x)` becomes a test and a `return`. Those are statements, so they go before the statement that
// holds the call, and with them goes all that it evaluates before the call.
import type ts from "typescript";
import type { Context } from "../../context.js";
import { spanOf } from "../../syntax/nodes.js";
import { returnAtEnd } from "./inferred-return.js";
import { ownerOf, placeOf, type Host } from "./placement.js";
import { Sites, type OrReturnCall } from "./sites.js";
import { expandArrowBody, expandStatement } from "./statements.js";
import { shieldCases } from "./switch-cases.js";

export type { OrReturnCall } from "./sites.js";

/** Expands all the calls of a file together, as several may share a statement. */
export function expandOrReturns(context: Context, calls: readonly OrReturnCall[]): void {
  const { ts } = context;
  const sites = new Sites(context);
  const hosts = new Set<Host>();
  const owners = new Set<ts.Node>();
  // The compiler reports a wrong number of arguments.
  for (const site of calls.filter(({ call }) => call.arguments.length === 1)) {
    const place = placeOf(ts, site.call);
    if ("problem" in place) {
      context.report(spanOf(site.call), place.problem);
      continue;
    }
    sites.add(site, place.host);
    hosts.add(place.host);
    owners.add(ownerOf(ts, site.call));
  }
  for (const host of hosts) {
    if (ts.isArrowFunction(host)) expandArrowBody(sites, host.body as ts.Expression);
    else expandStatement(sites, host);
  }
  const caseBlocks = hosts.size > 0 ? context.nodes.filter(ts.isCaseBlock) : [];
  for (const block of caseBlocks) if (sites.encloses(block)) shieldCases(context, block);
  for (const owner of owners) returnAtEnd(context, owner);
}
