// On generated workspaces, errchain finds the features that cargo does. RUNS and SEED choose which.
import { expect } from "chai";
import { readFolder } from "../../rust/support.mjs";
import { Folder } from "../../support/project.mjs";
import { askCargo, TARGET, targetSettings } from "./cargo.mjs";
import { generate, linkedBy, variantFor } from "./generate.mjs";

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 120);

const argumentsFor = (flags) =>
  Object.entries(flags).flatMap(([name, value]) => {
    if (Array.isArray(value)) return value.flatMap((each) => [`--${name}`, each]);
    return value ? [`--${name}`] : [];
  });

const FIX = /Add the source of (?:my_)?(?<missing>\w+)|--cfg 'not\((?<key>\w+)\)'/;

/** Does what a refusal says, as a user who knows the target would. */
function withFix(flags, { missing, key }, { packages }, settings) {
  if (missing)
    return { ...flags, paths: [...flags.paths, packages.find(({ name }) => name === missing).folder] };
  const values = settings.filter((setting) => setting.split("=")[0] === key);
  return { ...flags, cfg: [...flags.cfg, ...(values.length > 0 ? values : [`not(${key})`])] };
}

function readWithFixes(folder, flags, workspace, settings, refusals = []) {
  try {
    return { categories: readFolder(folder, flags), refusals };
  } catch (error) {
    const fix = FIX.exec(error.message) ?? expect.fail(`no fix in: ${error.message}`);
    expect(refusals, `the fix did not work: ${error.message}`).to.not.include(fix[0]);
    const fixed = withFix(flags, fix.groups, workspace, settings);
    return readWithFixes(folder, fixed, workspace, settings, [...refusals, fix[0]]);
  }
}

/** The packages whose categories must be in the answer. */
function wanted({ packages, listed, folder }, added, built) {
  const given = folder === "ws" ? listed : packages.filter((owner) => owner.folder === folder);
  const found = new Set([...given, ...added].filter(({ name }) => built.has(name)));
  for (const owner of found) for (const { on } of linkedBy(owner).slice(0, 6)) found.add(on);
  return [...found].map(({ name }) => name);
}

function compare(seed, settings) {
  const workspace = generate(seed);
  const folder = new Folder().write(workspace.files);
  const { built, refusal } = askCargo(folder.path(workspace.folder), argumentsFor(workspace.flags));
  const added = workspace.added.filter(({ name }) => built?.has(name));
  const paths = [workspace.folder, ...added.map((owner) => owner.folder)];
  const flags = { ...workspace.flags, paths, cfg: [] };
  if (refusal) {
    expect(refusal, refusal).to.match(
      /(?:not have|contains?) (?:that |this |these |the )?(?:feature|a dependency named)/,
    );
    expect(() => readFolder(folder, flags), refusal).to.throw("does not have the feature");
    return "refused by both";
  }
  if (wanted(workspace, added, built).length === 0) return "no category";

  const { categories, refusals } = readWithFixes(folder, flags, workspace, settings);
  if (workspace.isOrdinary) expect(refusals).to.deep.equal([]);
  const found = new Map(categories.map(({ rustPath, codes }) => [rustPath.split("::")[0], codes]));
  expect([...found.keys()]).to.include.members(wanted(workspace, added, built));
  for (const [name, features] of built) {
    const variants = found.get(name)?.map((code) => code.name);
    if (variants) expect(variants, name).to.have.members(features.map(variantFor));
  }
  return refusals.length > 0 ? "the same after a fix" : "the same";
}

describe("the features of a generated workspace", () => {
  it("are cargo's, or the refusal names a fix that works", () => {
    const settings = [...targetSettings(), `target="${TARGET}"`];
    const outcomes = {};
    for (let seed = SEED; seed < SEED + RUNS; seed++) {
      try {
        const outcome = compare(seed, settings);
        outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
      } catch (error) {
        error.message = `SEED=${seed}: ${error.message}`;
        throw error;
      }
    }
    expect(outcomes).to.include.keys("the same", "the same after a fix", "refused by both");
  });
});
