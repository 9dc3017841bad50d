// The one program that every host must build, in both spellings, and what it prints.
import { expect } from "chai";
import { SPELLINGS, positionOf } from "../../support/project.mjs";

const bus = (at) => `${at("@errorCategory()")}
export enum SpiError {
  BusError,
  /** No reply in 5 µs */
  Timeout,
}
`;

const gyro = (at) => `import { chainErr, fail, orReturn, type Result } from "errchain";
import { SpiError } from "./bus.js";

let lastReadout: number = 0;

${at('@errorCategory({ name: "gyro", links: [SpiError] })')}
export enum GyroError {
  ${at('@error("{variant} (readout={:#06x})", lastReadout)')}
  ReadoutFailed,
  /** Sample is outside [0, 256) */
  ${at('@error("{variant}: {summary}")')}
  InvalidValue,
}

const transfer = (reply?: number): Result<number, SpiError> => reply ?? fail(SpiError.Timeout);

export function read(reply?: number): Result<number, GyroError> {
  const sample = orReturn(chainErr(transfer(reply), GyroError.ReadoutFailed));
  if (sample > 255) return fail(GyroError.InvalidValue);
  return (lastReadout = sample);
}

export function explode(): never {
  void fail(GyroError.InvalidValue); throw new Error("boom");
}
`;

const MAIN = `import { causedBy, chain, isErr } from "errchain";
import { context, render } from "errchain/report";
import { SpiError } from "./bus.js";
import { GyroError, read } from "./gyro.js";

for (const result of [read(200), read(300), read()]) console.log(String(result), isErr(result) && causedBy(result, SpiError.Timeout));
console.log(String(chain(SpiError.BusError, GyroError.InvalidValue).bits));
console.log(render(context(read(300), "cannot calibrate"), "chain"));
`;

export const PRINTED = `200 false
gyro(1): InvalidValue: Sample is outside [0, 256) false
gyro(0): ReadoutFailed (readout=0x00c8)
- SpiError(1): No reply in 5 µs true
1048577
cannot calibrate
  at src/main.ts:8:20

Caused by:
  0: gyro(1): InvalidValue: Sample is outside [0, 256)
`;

/** What it prints under `locations: false`. */
export const UNLOCATED = PRINTED.replace(/ {2}at src.*\n/, "");

const sample = (at) => ({
  "src/bus.ts": bus(at),
  "src/gyro.ts": gyro(at),
  "src/main.ts": MAIN,
  "src/crash.ts": 'import { explode } from "./gyro.js";\nexplode();\n',
});

export const SAMPLE = sample(SPELLINGS.decorator);
export const BROKEN = { ...SAMPLE, "src/gyro.ts": SAMPLE["src/gyro.ts"].replace("{summary}", "{sumary}") };

const { line, column } = positionOf(BROKEN["src/gyro.ts"], "{sumary}");
export const BROKEN_ERROR = `src/gyro.ts(${line},${column}): error TS77032: errchain: {sumary} is not a placeholder. Did you mean {summary}?`;

/** For tools that resolve no `.js` to a `.ts`. */
export const withBareImports = (files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replaceAll('.js"', '"')]));

export function itInBothSpellings(title, test) {
  for (const [spelling, at] of Object.entries(SPELLINGS))
    it(`${title} (${spelling})`, () => test(sample(at)));
}

/** The stack of src/crash.ts starts at the user's own line and column, which follow an expanded call. */
export function expectCrashPosition({ stderr }, files) {
  const thrown = positionOf(files["src/gyro.ts"], 'new Error("boom")');
  expect(stderr.match(/^ +at .*/m)?.[0], stderr).to.include(`src/gyro.ts:${thrown.line}:${thrown.column}`);
}
