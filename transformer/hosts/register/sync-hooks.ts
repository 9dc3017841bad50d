// For `module.registerHooks`, which runs these on the thread that imports.
import type { LoadFnOutput, LoadHookContext, ResolveFnOutput, ResolveHookContext } from "node:module";
import { loadSource, resolving } from "./import-hooks.js";

type Next<Context, Output> = (name: string, context: Context) => Output;

export function resolve(
  specifier: string,
  context: ResolveHookContext,
  nextResolve: Next<ResolveHookContext, ResolveFnOutput>,
): ResolveFnOutput {
  const steps = resolving(specifier, context);
  let step = steps.next();
  while (!step.done) {
    let resolved: ResolveFnOutput;
    try {
      resolved = nextResolve(step.value, context);
    } catch (error) {
      step = steps.throw(error);
      continue;
    }
    step = steps.next(resolved);
  }
  return step.value;
}

export const load = (
  url: string,
  context: LoadHookContext,
  nextLoad: Next<LoadHookContext, LoadFnOutput>,
): LoadFnOutput => loadSource(url, context) ?? nextLoad(url, context);
