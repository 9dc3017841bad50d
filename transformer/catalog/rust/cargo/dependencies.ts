import path from "node:path";
import { dashed, tableOf, textIn, textsIn, type Table } from "./manifest.js";

const TABLES = { normal: "dependencies", build: "build-dependencies", dev: "dev-dependencies" } as const;

type Kind = keyof typeof TABLES;

export interface Dependency {
  /** Its key in the manifest. */
  readonly key: string;
  readonly packageName: string;
  readonly kind: Kind;
  readonly folder: string | undefined;
  /** With no folder: its registry or repository, as `[patch]` names it. */
  readonly origin: string;
  readonly requirement: string | undefined;
  readonly features: readonly string[];
  readonly isOptional: boolean;
  /** The `cfg(...)` or the name of the targets that have it, unless all do. */
  readonly platform: string | undefined;
}

/** The `[workspace.dependencies]` that a package may inherit. */
interface Shared {
  readonly root: string;
  readonly entries: Table;
}

const entryOf = (value: unknown): Table => (typeof value === "string" ? { version: value } : tableOf(value));

export function readDependencies(folder: string, manifest: Table, shared: Shared): Dependency[] {
  const read = (key: string, own: Table, kind: Kind, platform: string | undefined): Dependency => {
    const isInherited = own.workspace === true;
    const base = isInherited ? entryOf(shared.entries[key]) : own;
    const relative = textIn(base.path);
    const takesDefaults =
      dashed(base, "default-features") !== false || dashed(own, "default-features") === true;
    return {
      key,
      packageName: textIn(base.package) ?? key,
      kind,
      folder: relative === undefined ? undefined : path.resolve(isInherited ? shared.root : folder, relative),
      origin: textIn(base.git) ?? textIn(base.registry) ?? "crates-io",
      requirement: textIn(base.version),
      features: [...textsIn(base.features), ...textsIn(own.features), ...(takesDefaults ? ["default"] : [])],
      isOptional: own.optional === true,
      platform,
    };
  };
  const readSection = (section: unknown, platform?: string): Dependency[] =>
    (Object.keys(TABLES) as Kind[]).flatMap((kind) => {
      const entries = Object.entries(tableOf(dashed(tableOf(section), TABLES[kind])));
      return entries.map(([key, value]) => read(key, entryOf(value), kind, platform));
    });
  const byPlatform = Object.entries(tableOf(manifest.target));
  return [
    ...readSection(manifest),
    ...byPlatform.flatMap(([platform, section]) => readSection(section, platform)),
  ];
}
