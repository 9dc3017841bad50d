import type { Report as ReportShape, ReportClass } from "../types.js";
import { REPORT_CLASS } from "./report-error.js";

/** An error with room for a location, fields, help and a tree of causes. Make one with `report` or `context`. */
export type Report = ReportShape;

/**
 * The class of reports, for `instanceof` and `fromJSON`.
 *
 * @example
 * const copy = Report.fromJSON(JSON.stringify(failure));
 */
export const Report: ReportClass = REPORT_CLASS;
