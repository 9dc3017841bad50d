// A wire comes from another program, which may be newer, older or wrong.
import { fromBits } from "../../from-bits.js";
import { requireCategory, type SharedCategory } from "../../protocol.js";
import type { DynError, EnumObject, Settled } from "../../types.js";
import { attach } from "../making/attach.js";
import { report } from "../making/make.js";
import { oneLine } from "../rendering/escape.js";
import type { Report } from "../types.js";
import { SHORT, clipped } from "../walking/budget.js";
import { isRecord } from "../walking/read.js";
import { WIRE_VERSION } from "./sent-error.js";
import type { CoveredBy, Received, WireError } from "./types.js";

type Fields = Readonly<Record<string, unknown>>;
type Arrived = WireError & { readonly fields?: Fields };
/** Lets `error.code === Users.NotFound` narrow what has arrived, with no test for a report before it. */
type NoCode = { readonly code?: undefined };

const shown = (text: string): string => oneLine(clipped(text, SHORT));

const malformed = (why: string, details?: { cause: unknown }): Report =>
  report(`the result on the wire is malformed: ${why}`, {
    help: "give fromWire what toWire gave, awaited and parsed",
    ...details,
  });

/** The report keeps the error as it arrived, for a log. */
const notKnown = (what: string, error: Fields | Arrived, help: string): Report =>
  report(`the error on the wire has ${what}`, { fields: { error }, help });

const UPDATE = "build both sides from the same enums";

/** The first key of a packed error that has the wrong type. */
function wrongKey(error: Fields): string | undefined {
  return (
    ["category", "codeName", "message"].find((key) => typeof error[key] !== "string") ??
    ["code", "bits"].find((key) => !Number.isInteger(error[key])) ??
    (error.fields === undefined || isRecord(error.fields) ? undefined : "fields")
  );
}

function rebuilt(error: Arrived, { enumObject }: SharedCategory): DynError | Report {
  const { code, bits, fields } = error;
  const isWordOfCode = bits >>> 0 === bits && (bits & 15) === code;
  if (!isWordOfCode) return malformed("error.bits is no word of error.code");
  let plain: DynError;
  try {
    plain = fromBits(enumObject, bits);
  } catch (thrown) {
    const why = (thrown as Error).message.replace("errchain: ", "");
    return notKnown(`an unknown cause: ${why}`, error, UPDATE);
  }
  return fields ? attach(plain, { fields }) : plain;
}

/** Both the name and the code must agree, or a renumbered enum would give another member. */
function recognised(error: Arrived, categories: readonly SharedCategory[]): DynError | Report {
  const { category, code, codeName } = error;
  const named = categories.filter(({ NAME }) => NAME === category);
  if (named.length === 0)
    return notKnown(`an unknown category, ${shown(category)}`, error, "give its enum to fromWire");
  const member = `${shown(category)}.${shown(codeName)} = ${code}`;
  const [found, second] = named.filter(({ variants }) =>
    variants.some((variant) => variant.code === code && variant.name === codeName),
  );
  if (!found)
    return notKnown(`an unknown code, ${member}: this side's enum is older or differs`, error, UPDATE);
  if (second) return notKnown(`a code of two enums, ${member}`, error, "give one of them another name");
  return rebuilt(error, found);
}

function failureIn(error: unknown, categories: readonly SharedCategory[]): DynError | Report {
  if (!isRecord(error)) return malformed("error is no object");
  const { version } = error;
  if (typeof version !== "number") return malformed("error.version is missing or of the wrong type");
  if (version !== WIRE_VERSION)
    return notKnown(`an unknown format version, ${version}`, error, "update errchain on this side");
  const isReport = error.category === undefined && error.code === undefined;
  if (isReport) return report("the other side failed, and sent no details");
  const key = wrongKey(error);
  if (key) return malformed(`error.${key} is missing or of the wrong type`);
  return recognised(error as unknown as Arrived, categories);
}

function resultIn(wire: unknown, categories: readonly SharedCategory[]): unknown {
  if (!isRecord(wire)) return malformed("it is no object");
  if (wire.ok === false) return failureIn(wire.error, categories);
  if (wire.ok !== true) return malformed("ok is neither true nor false");
  if ("error" in wire) return malformed("ok is true beside an error");
  // JSON leaves `{ ok: true }` of a success that is `undefined`.
  const isWhole = "value" in wire || Object.keys(wire).length === 1;
  return isWhole ? wire.value : malformed("it has no value");
}

/**
 * The result that `toWire` was given. What these enums do not explain, or is malformed, is a report that says so.
 * The types of the value and of the fields are taken on trust.
 *
 * @example
 * const user = fromWire(await trpc.user.query(9), Users, Input);
 */
export function fromWire<W, Enums extends EnumObject[]>(
  wire: W & Settled<W> & CoveredBy<W, Enums[number]>,
  ...enums: Enums
): [W] extends [{ readonly ok: boolean }] ? Received<W> | (Report & NoCode) : unknown;
export function fromWire(wire: unknown, ...enums: EnumObject[]): unknown {
  const categories = [...new Set(enums)].map(requireCategory);
  try {
    return resultIn(wire, categories);
  } catch (cause) {
    return malformed("it cannot be read", { cause });
  }
}
