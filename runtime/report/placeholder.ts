// A field in a member's text. It may come from outside, so it is cut to size and stays on its line.
import { display } from "../format/display.js";
import { SHORT, clipped, withBudget } from "./budget.js";
import { oneLine } from "./escape.js";
import { MAX_SIZE, storableValue, textOf } from "./fields.js";
import { UNREADABLE, isObject } from "./read.js";

type Print = (value: unknown) => string;

/** Whether a text is short and all printable ASCII. For an id, this loop is faster than a pattern. */
function isSurelySafe(text: string): boolean {
  if (text.length > SHORT) return false;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x20 || unit > 0x7e) return false;
  }
  return true;
}

/** An object is printed from a copy within the limits of any field. */
function objectText(value: object, print: Print = textOf): string {
  return withBudget((budget) =>
    budget.isNestedTooDeep ? "<cut: nested>" : print(storableValue(value, budget)),
  );
}

function safeText(value: unknown, print: Print | undefined): string {
  const text = isObject(value) ? objectText(value, print) : (print ?? display)(value);
  return oneLine(clipped(text, MAX_SIZE));
}

/** What prints `{name}`, or with `print`, `{name:spec}`. Without that field it gives the placeholder as written. */
export function placeholder(name: string, written: string, print?: Print): (fields?: object) => string {
  const isInherited = name in Object.prototype;
  return (fields): string => {
    if (fields === undefined) return written;
    try {
      const value = (fields as Record<string, unknown>)[name];
      if ((value === undefined || isInherited) && !Object.hasOwn(fields, name)) return written;
      if (print) return safeText(value, print);
      if (typeof value === "string" && isSurelySafe(value)) return value;
      const isCount = typeof value === "number" && value > 0 && Number.isSafeInteger(value);
      return isCount ? `${value}` : safeText(value, undefined);
    } catch {
      return UNREADABLE;
    }
  };
}
