// A field in a member's text. It may come from outside, so it is cut to size and stays on its line.
import { display } from "../../format/display.js";
import { clipped, withBudget } from "../walking/budget.js";
import { UNREADABLE, isObject } from "../walking/read.js";
import { oneLine } from "./escape.js";
import { MAX_SIZE, storableValue, textOf } from "./fields.js";

type Print = (value: unknown) => string;

/** An object is printed from a copy within the limits of any field. */
function objectText(value: object, print: Print = textOf): string {
  return withBudget((budget) =>
    budget.isNestedTooDeep ? "<cut: nested>" : print(storableValue(value, budget)),
  );
}

/** What prints `{name}`, or with `print`, `{name:spec}`. Without that field it gives the placeholder as written. */
export function placeholder(name: string, written: string, print?: Print): (fields?: object) => string {
  return (fields): string => {
    if (!fields || !Object.hasOwn(fields, name)) return written;
    try {
      const value = (fields as Record<string, unknown>)[name];
      const text = isObject(value) ? objectText(value, print) : (print ?? display)(value);
      return oneLine(clipped(text, MAX_SIZE));
    } catch {
      return UNREADABLE;
    }
  };
}
