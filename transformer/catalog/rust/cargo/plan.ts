// From the folders that the user gives to the builds that they stand for.
import { Build } from "./build.js";
import type { Dependency } from "./dependencies.js";
import type { BuildOptions } from "./options.js";
import { CHAIN_PACKAGE, type Package } from "./package.js";
import type { Packages } from "./packages.js";
import { isNamedBy, type Selection } from "./selection.js";
import { Sources } from "./sources.js";

export interface Plan {
  /** One for each folder that is not merely the source of another's dependency. */
  readonly builds: readonly Build[];
  /** One for each package that was given, or is a member, and that none of those builds has. */
  readonly sideBuilds: readonly Build[];
}

interface Given {
  readonly selection: Selection;
  readonly sources: Sources;
}

/** A workspace's folder stands for its members, and a member's for itself. */
export const packagesIn = ({ folder, root, members, current }: Selection): readonly Package[] =>
  folder === root ? members.filter(({ name }) => !name.startsWith(CHAIN_PACKAGE)) : [current!];

/** What a folder's build may depend on, with any features and on any target, apart from some of its packages. */
function reachOf(
  { selection, sources }: Given,
  apartFrom: readonly Package[],
  withTests: boolean,
): Set<Package> {
  const starts = [...selection.selected, ...packagesIn(selection)].filter(
    (start) => !apartFrom.includes(start),
  );
  const reached = new Set(starts);
  for (const owner of reached) {
    const counts = ({ kind }: Dependency): boolean => kind !== "dev" || (withTests && starts.includes(owner));
    const next = owner.dependencies
      .filter(counts)
      .flatMap((dependency) => sources.of(dependency) ?? sources.behind(dependency));
    for (const found of next) reached.add(found);
  }
  return reached;
}

type Supplies = (supplier: Selection, user: Given) => boolean;

const suppliesAll =
  (withTests: boolean): Supplies =>
  (supplier, user) => {
    const reached = reachOf(user, packagesIn(supplier), withTests);
    return supplier.selected.every((found) => reached.has(found));
  };

const suppliesSome: Supplies = (supplier, user) => {
  const reached = reachOf(user, packagesIn(supplier), false);
  return packagesIn(supplier).some((found) => reached.has(found));
};

/** Surest first: a dependency may in turn use a part of the firmware's workspace, and its tests the firmware. */
const SIGNS_OF_A_SUPPLIER = [suppliesAll(false), suppliesAll(true), suppliesSome];

function withoutSuppliers(all: readonly Given[], supplies: Supplies): readonly Given[] {
  const rest = all.filter((one) => !all.some((other) => other !== one && supplies(one.selection, other)));
  return rest.length > 0 ? rest : all;
}

function refuseUnknownPackages(selections: readonly Selection[], { packageNames }: BuildOptions): void {
  const members = selections.flatMap((selection) => selection.members);
  const unknown = packageNames.find((spec) => !members.some((member) => isNamedBy(spec, member)));
  if (unknown === undefined) return;
  const names = [...new Set(members.map(({ name }) => name))].join(", ");
  const fix = names ? `Use one of: ${names}` : "Give the folder of a workspace.";
  throw new Error(`errchain: --package ${unknown} is no member of a workspace among the paths. ${fix}`);
}

export function planBuilds(
  selections: readonly Selection[],
  packages: Packages,
  options: BuildOptions,
): Plan {
  refuseUnknownPackages(selections, options);
  const all = selections.map((selection) => {
    // To cargo, a member is never the package of that name in a registry.
    const standIns = selections.filter((other) => other !== selection).flatMap(packagesIn);
    return { selection, sources: new Sources(packages, selection, standIns) };
  });
  const selecting: readonly Given[] = all.filter(({ selection }) => selection.selected.length > 0);
  const tops = SIGNS_OF_A_SUPPLIER.reduce(withoutSuppliers, selecting);
  const builds = tops.map(({ selection, sources }) => new Build(selection, sources, options));
  if (options.packageNames.length > 0) return { builds, sideBuilds: [] };

  const alone = all.flatMap(({ selection, sources }) =>
    packagesIn(selection)
      .filter((member) => !builds.some((build) => build.packages.has(member)))
      .map((member) => new Build({ ...selection, current: member, selected: [member] }, sources, options)),
  );
  const isPartOfAnother = ({ selection: { current } }: Build): boolean =>
    alone.some((other) => other.selection.current !== current && other.packages.has(current!));
  return { builds, sideBuilds: alone.filter((build) => !isPartOfAnother(build)) };
}

/** A misspelt feature would leave the real one off, and shift codes. Call this after reading the source. */
export function refuseUnknownFeatures(builds: readonly Build[], features: readonly string[]): void {
  const unknown = features.find((feature) => !builds.some(({ accepted }) => accepted.has(feature)));
  if (unknown === undefined || builds.length === 0) return;
  const selected = builds.flatMap(({ selection }) => selection.selected.map(({ name }) => name));
  const choices = [...new Set(builds.flatMap((build) => build.choices))];
  const isRepeat = (choice: string): boolean =>
    selected.some((name) => choice.startsWith(`${name}/`) && choices.includes(choice.slice(name.length + 1)));
  const namesakes = choices.filter((choice) => choice.split("/").at(-1) === unknown.split("/").at(-1));
  const offered = (namesakes.length > 0 ? namesakes : choices).filter((choice) => !isRepeat(choice));
  const holder = builds
    .flatMap(({ selection }) => selection.members)
    .find((member) => !selected.includes(member.name) && member.features.has(unknown));
  const fixes = [
    offered.length > 0 ? `Use one of: ${offered.join(", ")}` : "Leave it out",
    ...(holder ? [`or pass --package ${holder.name}`] : []),
  ];
  throw new Error(
    `errchain: a build of ${selected.join(", ")} does not have the feature ${unknown}. ${fixes.join("; ")}`,
  );
}
