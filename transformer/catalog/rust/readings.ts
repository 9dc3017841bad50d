// The categories of each build that the paths stand for, as one list.
import type { Build } from "./cargo/build.js";
import { LooseConfiguration } from "./cargo/loose-configuration.js";
import type { BuildOptions } from "./cargo/options.js";
import type { Package } from "./cargo/package.js";
import { Packages } from "./cargo/packages.js";
import { packagesIn, planBuilds, refuseUnknownFeatures } from "./cargo/plan.js";
import { select } from "./cargo/selection.js";
import {
  collectCategories,
  identityOf,
  meaningOf,
  rustPathOf,
  type FoundCategory,
} from "./categories/collect.js";
import { Crates } from "./crates/index.js";
import { readInputs, type RustFile } from "./crates/inputs.js";
import { Fault, shown } from "./syntax/fault.js";

export interface BuiltCategory extends FoundCategory {
  /** A file of no package is in none. */
  readonly build: Build | undefined;
}

/** By enum, the readings of it. */
function grouped(categories: readonly BuiltCategory[]): Map<string, BuiltCategory[]> {
  const groups = new Map<string, BuiltCategory[]>();
  for (const category of categories) {
    const identity = identityOf(category.item);
    groups.set(identity, [...(groups.get(identity) ?? []), category]);
  }
  return groups;
}

const rivalOf = (category: BuiltCategory, readings: readonly BuiltCategory[]): BuiltCategory | undefined =>
  readings.find((other) => meaningOf(other) !== meaningOf(category));

function onlyReading(readings: readonly BuiltCategory[]): BuiltCategory {
  const first = readings[0]!;
  const rival = rivalOf(first, readings);
  if (!rival) return first;
  const [one, other] = [first, rival].map(({ build, item }) =>
    shown(build?.selection.folder ?? item.scope.files[0]!),
  );
  const problem = `${rustPathOf(first.item).join("::")} is not the same in the builds of ${one} and ${other}.`;
  const fix =
    "Give one of them at a time, or their workspace with --package for each if cargo builds them together.";
  throw new Fault(first.item, `${problem} ${fix}`);
}

/** A side build is no part of the firmware, so it gives way wherever another build sees an enum in another way. */
function agreeing(sides: readonly BuiltCategory[][], others: readonly BuiltCategory[]): BuiltCategory[] {
  const all = grouped([...others, ...sides.flat()]);
  const agrees = (category: BuiltCategory): boolean =>
    !rivalOf(category, all.get(identityOf(category.item))!);
  return sides.filter((side) => side.every(agrees)).flat();
}

/** Of some packages and files, reads those that a build has. */
function readIn(
  build: Build | undefined,
  loose: LooseConfiguration,
  packages: readonly Package[],
  files: readonly RustFile[],
): BuiltCategory[] {
  const ownPackages = packages.filter((found) => build?.packages.has(found));
  const ownFiles = files.filter(({ owner }) => (owner ? build?.packages.has(owner) : !build));
  const scopes = new Crates(build, loose).scopesOf(ownPackages, ownFiles);
  return collectCategories(scopes).map((category) => ({ ...category, build }));
}

const fileOf = ({ item }: BuiltCategory): RustFile => ({
  file: item.scope.files.at(-1)!,
  owner: item.scope.crate.owner,
});

export function readBuilds(paths: readonly string[], options: BuildOptions): BuiltCategory[] {
  const packages = new Packages();
  const { folders, files } = readInputs(paths, packages);
  const allFolders = new Set([...folders, ...files.flatMap(({ owner }) => owner?.folder ?? [])]);
  const selections = [...allFolders].map((folder) => select(folder, packages, options));
  const { builds, sideBuilds } = planBuilds(selections, packages, options);
  const wholeSelections = selections.filter(({ folder }) => folders.includes(folder));
  const whole = [...new Set(wholeSelections.flatMap((given) => [...packagesIn(given), ...given.selected]))];

  const loose = new LooseConfiguration(options);
  try {
    const main = [...builds, undefined].flatMap((build) => readIn(build, loose, whole, files));
    const sides = sideBuilds.map((build) => readIn(build, loose, whole, files));
    const sidesAsInMain = builds.flatMap((build) => readIn(build, loose, [], sides.flat().map(fileOf)));
    const kept = [...main, ...agreeing(sides, [...main, ...sidesAsInMain])];
    return [...grouped(kept).values()].map(onlyReading);
  } finally {
    // A misspelt feature is the first thing to mend, and may be the cause of other faults.
    refuseUnknownFeatures(builds, options.features?.filter((feature) => !loose.tested.has(feature)) ?? []);
  }
}
