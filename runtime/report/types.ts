import type { ReportKind } from "../link-types.js";
import type { ChainError, CodeOf, DynError, EnumObject, ErrorJSON, Failure } from "../types.js";

/** A string. Typed as one, it would make an error a subtype of a success such as `{ name: string }`, which absorbs it. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type ErrorName = any;

export interface ReportOptions {
  /** What led to this failure. Any value will do, `undefined` included. */
  readonly cause?: unknown;
  /** Several causes side by side. */
  readonly causes?: Iterable<unknown>;
  /** Context, shown as `key="value"`. */
  readonly fields?: Readonly<Record<string, unknown>>;
  /** What the reader can do about it. */
  readonly help?: string | readonly string[];
  /** The exit code for `runMain`, from 0 to 255. */
  readonly exitCode?: number;
  /** Takes a stack trace, at the cost of a native `Error`. */
  readonly backtrace?: boolean;
}

export interface AttachOptions<F> extends Pick<ReportOptions, "cause" | "help"> {
  /** The error's data. Its type becomes that of the error's `fields`. */
  readonly fields?: F;
}

/** The JSON form of an attached error. Each code of the chain holds what was attached to it. */
export interface AttachedJSON
  extends ErrorJSON, Pick<FrameJSON, "location" | "earlierLocations" | "fields" | "help"> {
  cause?: AttachedJSON;
  /** The attached causes and all below them, as the frames of a stored report. */
  causes?: FrameJSON[];
}

/** What `attach` adds to a packed error. */
export interface Attachment<F> {
  /** The fields of the whole chain. Where a key repeats, the outermost wins. */
  readonly fields: Readonly<F>;
  /** The help lines of the whole chain, innermost first. */
  readonly help: readonly string[];
  /** The causes attached anywhere in the chain, outermost first. `cause` is the packed one. */
  readonly causes: readonly unknown[];
  /** `file:line:column` of the last call that attached something. Absent without the transformer. */
  readonly location: string | undefined;
}

/**
 * A packed error with data, from `fail(code, { ... })` or `attach`. It fits where a `ChainError<C>` or an `Error` does.
 *
 * @example
 * function find(id: number): User | Attached<Db, { id: number }>;
 */
export interface Attached<C extends number, F = object> extends ChainError<C>, Attachment<F> {
  readonly name: ErrorName;
  readonly stack?: string;
  toJSON(): AttachedJSON;
}

/** One `Attached` for each member of `C`, so that a test of `code` narrows it. */
export type EachAttached<C extends number, F> = C extends unknown ? Attached<C, F> : never;

type CaseOf<Member, Name, Fields> = Member extends number
  ? Name extends keyof Fields
    ? Attached<Member, Required<Fields>[Name]>
    : ChainError<Member>
  : never;

/**
 * The errors of an enum, with one case for each member, so that a test of `code` narrows it. `Fields` gives
 * the data of the members that have some.
 *
 * @example
 * type UsersError = ErrorOf<typeof Users, { NotFound: { id: number } }>;
 */
export type ErrorOf<
  E extends EnumObject,
  Fields extends { [Name in keyof Fields]: Name extends keyof E ? object : never } = object,
> = { [Name in keyof E & string]: CaseOf<E[Name], Name, Fields> }[keyof E & string];

export type Lazy<T> = T | (() => T);

/** A message, or a packed error. */
export type What = string | DynError;

export type RenderStyle = "message" | "line" | "chain" | "tree";

/** One frame of a stored report. docs/reports.md describes the format. */
export interface FrameJSON {
  /** `note` is a frame that adds only a location. */
  kind: "report" | "note" | "packed" | "error" | "value";
  message: string;
  /** Indices into `frames`. */
  causes?: number[];
  name?: string;
  code?: string;
  /** The error's `code` was the number that this text spells. */
  isCodeNumber?: boolean;
  stack?: string;
  location?: string;
  /** Of an error that `attach` added to more than once, innermost first. */
  earlierLocations?: string[];
  fields?: Record<string, unknown>;
  help?: string[];
  exitCode?: number;
  /** With `bits`, the packed error that the frame stands for. */
  category?: string;
  bits?: number;
  /** That packed error has data attached, which this frame and its causes hold. */
  isAttached?: boolean;
}

export interface ReportJSON {
  version: 1;
  /** The report's message, for tools that read errors. `fromJSON` does not need it. */
  message?: string;
  /** The report itself comes first. */
  frames: FrameJSON[];
}

/** An error with room for a location, fields, help and a tree of causes of any kind. */
export interface Report extends Error, Failure<ReportKind> {
  name: ErrorName;
  readonly message: string;
  /** `file:line:column` of the call that made it. Absent without the transformer. */
  readonly location: string | undefined;
  /** The first of `causes`. */
  readonly cause?: unknown;
  readonly causes: readonly unknown[];
  /** The last of `frames()`: no cause lies deeper. */
  readonly rootCause: unknown;
  /** The fields of the whole tree. Where a key repeats, the outermost wins. */
  readonly fields: Readonly<Record<string, unknown>>;
  /** The help lines of the whole tree, innermost first. */
  readonly help: readonly string[];
  /** The outermost explicit exit code, else that of a `CliError` in the tree, else 1. */
  readonly exitCode: number;
  /** This report and everything below it, breadth first. */
  frames(): unknown[];
  /** The first frame that is an instance of this class. */
  find<T>(type: abstract new (...args: never) => T): T | undefined;
  /** The first packed error of this category. */
  find<E extends EnumObject>(category: E): ChainError<CodeOf<E>> | undefined;
  toJSON(): ReportJSON;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- `instanceof` needs it, and there is no public constructor
export interface ReportClass extends Function {
  readonly prototype: Report;
  /**
   * Opens what the `toJSON` of a report or a packed error gave, or its JSON text.
   * Throws an error that says what is wrong with anything else.
   */
  fromJSON(json: unknown): Report;
}
