import { expect } from "chai";
import { positionOf } from "../../support/project.mjs";

/** In an lcov report of a run that calls `read` and not `explode`, the counts are on the user's own lines. */
export function expectCoverageOnUsersLines(lcov, fileName, source) {
  const record = lcov.split("end_of_record").find((each) => each.includes(`${fileName}\n`));
  expect(record, lcov).to.be.a("string");
  const countAt = (text) => Number(record.match(`\nDA:${positionOf(source, text).line},(\\d+)`)?.[1]);
  expect(countAt("return (lastReadout = sample)"), record).to.be.above(0);
  expect(countAt('new Error("boom")'), record).to.equal(0);
}
