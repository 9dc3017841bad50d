// Several results at once.
import { inheritedMembers } from "./inherited.js";
import { isFailure } from "./protocol.js";
import type { Report } from "./report/types.js";
import type { ChainError, Failure, FailuresIn, Result, Settled, Success } from "./types.js";

type Successes<Results> = { -readonly [Key in keyof Results]: Success<Results[Key]> };
type ItemOf<Results> = Results extends readonly unknown[] ? Results[number] : Results[keyof Results];
type All<Results> = Results extends Failure ? Results : Successes<Results> | FailuresIn<ItemOf<Results>>;
/** Infers `T` as the items less every failure, and then holds the failures to `Allowed`. */
type Items<T, Kind extends number, Allowed> = readonly (T | Failure<Kind>)[] &
  NoInfer<readonly (T | Allowed)[]>;
interface SpreadItFirst {
  readonly "spread this collection into an array first": never;
}
type ListOrRecord = readonly unknown[] | Failure | (object & { readonly [Symbol.iterator]?: SpreadItFirst });
type EachSettled<Results> = ListOrRecord &
  Settled<Results> & { readonly [Key in keyof Results]: Settled<Results[Key]> };

/** Whether its own keys are all that it holds. The failures in a set, a map or a promise would go unseen. */
const isRecord = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === "object" &&
  value !== null &&
  !(Symbol.iterator in value) &&
  typeof (value as { then?: unknown }).then !== "function";

function allOfRecord(results: Record<PropertyKey, unknown>): unknown {
  const successes = { ...results };
  for (const key of Reflect.ownKeys(successes)) if (isFailure(successes[key])) return successes[key];
  const inherited = inheritedMembers(results);
  // A copy of an instance would lack its methods and its private fields.
  if (inherited.size === 0) return successes;
  return [...inherited.keys()].map((key) => results[key]).find(isFailure) ?? results;
}

/**
 * For an array, tuple or record of results: the same shape of successes, or the first failure.
 *
 * @example
 * const { name, age } = orReturn(all({ name: parseName(body), age: parseAge(body) }));
 */
export function all<Results extends readonly unknown[] | [] | object>(
  results: Results & EachSettled<Results>,
  ...onlyForKnown: unknown extends ItemOf<Results> ? [never] : []
): All<Results>;
/** For an array whose success is a type parameter. */
export function all<Results, T, C extends number>(
  results: Results & EachSettled<Results> & Items<T, C, ChainError<C>>,
): Result<T[], C>;
export function all<Results, T, Kind extends number>(
  results: Results & EachSettled<Results> & Items<T, Kind, Report>,
): T[] | Report;
export function all<Results extends readonly unknown[] | [] | object>(
  results: Results & EachSettled<Results>,
): All<Results>;
export function all(results: unknown): unknown {
  if (isFailure(results)) return results;
  if (Array.isArray(results)) return results.find(isFailure) ?? results.slice();
  if (isRecord(results)) return allOfRecord(results);
  throw new TypeError(
    "errchain: all takes an array or a record of results. Await a promise first, and spread any other collection into an array",
  );
}

/**
 * The successes and the failures, each in their order.
 *
 * @example
 * const [saved, failures] = partition(rows.map(save));
 */
export function partition<R>(
  results: Iterable<R & Settled<R>>,
): [successes: Success<R>[], failures: FailuresIn<R>[]];
export function partition(results: Iterable<unknown>): [unknown[], unknown[]] {
  const successes: unknown[] = [];
  const failures: unknown[] = [];
  // A packed error is iterable too, and its codes are no successes.
  for (const result of isFailure(results) ? [results] : results)
    (isFailure(result) ? failures : successes).push(result);
  return [successes, failures];
}
