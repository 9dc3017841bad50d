import type { Rule } from "../rule.js";
import { absorbedMembers } from "./absorbed-members.js";
import { absorbedFailures } from "./absorbed.js";
import { thenOnAttempt } from "./attempt-then.js";
import { bareMembers } from "./bare-member.js";
import { resultAsCondition } from "./condition.js";
import { droppedResults } from "./dropped.js";
import { mixedCodes } from "./mixed-codes.js";
import { namesakes } from "./namesake.js";
import { notAResultYet } from "./not-a-result-yet.js";
import { takenForSuccess } from "./taken-for-success.js";
import { unreadResults } from "./unread.js";
import { untypedOrReturn } from "./untyped-or-return.js";

export const RULES: readonly Rule[] = [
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
