// For `module.register`, which runs these on a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { loadSource, resolving } from "./import-hooks.js";

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const steps = resolving(specifier, context);
  let step = steps.next();
  while (!step.done) {
    step = await Promise.resolve(nextResolve(step.value, context)).then(
      (resolved) => steps.next(resolved),
      (error) => steps.throw(error),
    );
  }
  return step.value;
};

export const load: LoadHook = (url, context, nextLoad) => loadSource(url, context) ?? nextLoad(url, context);
