// How deep the reader goes. Its own stack and its parser's would not hold much more.
import { Fault, HIDE_IT } from "./fault.js";
import type { Span } from "./span.js";

export const MOST_NESTING = 256;

export const tooDeep = (at: Span): Fault =>
  new Fault(
    at,
    `this goes too deep. The limit is ${MOST_NESTING} levels of brackets, ` +
      `operators, modules or imports. Flatten it, or ${HIDE_IT}.`,
  );
