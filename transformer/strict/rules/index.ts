import type { StrictLevel } from "../context.js";
import type { Rule } from "../rule.js";
import { absorbedMembers } from "./absorbed-members.js";
import { absorbedFailures } from "./absorbed.js";
import { thenOnAttempt } from "./attempt-then.js";
import { bareMembers } from "./bare-member.js";
import { callAsSuccess } from "./call-as-success.js";
import { resultAsCondition } from "./condition.js";
import { droppedResults } from "./dropped.js";
import { lostInLibrary } from "./lost-in-library.js";
import { lyingTests } from "./lying-tests.js";
import { mixedCodes } from "./mixed-codes.js";
import { namesakes } from "./namesake.js";
import { notAResultYet } from "./not-a-result-yet.js";
import { passedCodes } from "./passed-codes.js";
import { remoteFunctions } from "./remote-functions.js";
import { sentResults } from "./sent.js";
import { skippedRollbacks } from "./skipped-rollback.js";
import { takenForSuccess } from "./taken-for-success.js";
import { thrownBare } from "./thrown-bare.js";
import { unreadResults } from "./unread.js";
import { untypedOrReturn } from "./untyped-or-return.js";

/** Released: a new rule here would stop code that compiles. */
const FIRST: readonly Rule[] = [
  droppedResults,
  unreadResults,
  resultAsCondition,
  takenForSuccess,
  absorbedFailures,
  absorbedMembers,
  untypedOrReturn,
  notAResultYet,
  mixedCodes,
  bareMembers,
  namesakes,
  thenOnAttempt,
];

const SECOND: readonly Rule[] = [
  lostInLibrary,
  skippedRollbacks,
  sentResults,
  remoteFunctions,
  thrownBare,
  callAsSuccess,
  lyingTests,
  passedCodes,
];

export const RULES_BY_LEVEL: Record<StrictLevel, readonly Rule[]> = { 1: FIRST, 2: [...FIRST, ...SECOND] };
