// Seeded Cargo workspaces. Each package has a category with a variant under each of its features.
import { stringify } from "smol-toml";
import { category } from "../../rust/support.mjs";
import { TARGET } from "./cargo.mjs";

const FEATURES = ["a", "b", "c"];
const PLATFORMS = [
  'cfg(target_os = "none")',
  "cfg(unix)",
  'cfg(not(target_arch = "arm"))',
  'cfg(all(target_has_atomic = "32", any(windows, target_pointer_width = "32")))',
  "cfg(debug_assertions)",
  'cfg(feature = "a")',
  TARGET,
  "riscv32imc-unknown-none-elf",
];
const KINDS = ["dependencies", "dependencies", "dependencies", "build-dependencies", "dev-dependencies"];
const FOLDERS = {
  member: "ws/crates",
  excluded: "ws/extern",
  outside: "libs",
  pointing: "beside",
  patch: "ws/patches",
  registry: "vendor",
};

function dice(seed) {
  let state = Math.imul(seed, 0x9e3779b9);
  const next = () => {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 0x297a2d39) | 0;
    return (state >>> 0) / 2 ** 32;
  };
  const chance = (odds) => next() < odds;
  return {
    chance,
    pick: (list) => list[Math.floor(next() * list.length)],
    some: (list, odds) => list.filter(() => chance(odds)),
  };
}

const isPublished = ({ place }) => place === "registry" || place === "patch";
const isListed = ({ place }) => place === "root" || place === "member" || place === "pointing";
const fromTo = (from, to) => `${"../".repeat(from.split("/").length)}${to}`;

/** A package depends only on later ones, and a published one only on published ones. */
function makePackages({ chance, pick }, isOrdinary) {
  const local = ["member", "member", "member", "excluded", "outside", "pointing"];
  const places = [
    chance(0.5) ? "root" : "member",
    ...Array.from({ length: pick([2, 3, 4]) }, () => pick(local)),
    ...Array.from({ length: pick([0, 1, 2, 3]) }, () =>
      pick(isOrdinary ? ["patch"] : ["registry", "registry", "patch"]),
    ),
  ];
  return places.map((place, index) => ({
    name: `p${index}`,
    place,
    folder: place === "root" ? "ws" : `${FOLDERS[place]}/p${index}`,
    isMacro: index > 0 && chance(0.15),
  }));
}

function makeDependency({ chance, pick, some }, owner, on, key, isOrdinary) {
  const table = pick(KINDS);
  return {
    on,
    key,
    table,
    platform: !isOrdinary && table !== "build-dependencies" && chance(0.3) ? pick(PLATFORMS) : undefined,
    isInherited: isListed(owner) && chance(0.25),
    entry: {
      features: some(FEATURES, 0.2),
      ...(chance(0.6) && { "default-features": false }),
      ...(table !== "dev-dependencies" && chance(0.3) && { optional: true }),
    },
  };
}

function makeDependencies(random, owner, later, isOrdinary) {
  const candidates = later.filter((other) => !isPublished(owner) || isPublished(other));
  return random.some(candidates, 0.6).flatMap((on) => {
    const key = random.chance(0.2) ? `my-${on.name}` : on.name;
    const [first, second] = [0, 1].map(() => makeDependency(random, owner, on, key, isOrdinary));
    const isDistinct = first.table !== second.table || first.platform !== second.platform;
    return isDistinct && random.chance(0.4) ? [first, second] : [first];
  });
}

function makeFeatures({ chance, pick, some }, dependencies) {
  const optional = new Set(dependencies.filter(({ entry }) => entry.optional).map(({ key }) => key));
  const hidden = some([...optional], 0.5);
  const valueFor = ({ key }) => {
    if (!optional.has(key)) return `${key}/${pick(FEATURES)}`;
    return pick([
      `${key}/${pick(FEATURES)}`,
      `${key}?/${pick(FEATURES)}`,
      hidden.includes(key) ? `dep:${key}` : key,
    ]);
  };
  const implied = (own) => [...some(own, 0.25), ...some(dependencies, 0.25).map(valueFor)];
  const features = Object.fromEntries(
    FEATURES.map((name, index) => [name, implied(FEATURES.slice(index + 1))]),
  );
  for (const key of hidden) features[pick(FEATURES)].push(`dep:${key}`);
  return chance(0.8) ? { ...features, default: [pick(FEATURES), ...implied(FEATURES)] } : features;
}

function sourceOf({ key, on }, from) {
  const source = isPublished(on) ? { version: "1.1" } : { path: fromTo(from, on.folder) };
  return key === on.name ? source : { ...source, package: on.name };
}

/** Adds what the package inherits to `shared`. */
function manifestOf({ chance, some }, owner, edition, shared) {
  const { name, place, folder, dependencies, features } = owner;
  const manifest = { package: { name, version: "1.2.0", edition }, features, target: {} };
  if (place === "pointing") manifest.package.workspace = "../../ws";
  if (isListed(owner) && chance(0.3)) manifest.package.edition = { workspace: true };
  if (owner.isMacro) manifest.lib = { "proc-macro": true };
  for (const dependency of dependencies) {
    const { key, table, platform, isInherited, entry } = dependency;
    const section = platform ? (manifest.target[platform] ??= {}) : manifest;
    if (isInherited)
      shared[key] ??= {
        ...sourceOf(dependency, "ws"),
        features: some(FEATURES, 0.15),
        "default-features": edition !== "2024" && chance(0.4),
      };
    const source = isInherited ? { workspace: true } : sourceOf(dependency, folder);
    section[table] = { ...section[table], [key]: { ...source, ...entry } };
  }
  return manifest;
}

export const variantFor = (feature) => `With_${feature.replaceAll("-", "_")}`;

/** The dependencies that its category can link in every build. */
export const linkedBy = ({ dependencies }) =>
  dependencies.filter(
    ({ table, platform, entry, on }) =>
      table === "dependencies" && !platform && !entry.optional && !on.isMacro,
  );

function rustOf(owner) {
  const names = new Set([...FEATURES, "default", ...owner.dependencies.map(({ key }) => key)]);
  const variants = [...names].map((name) => `#[cfg(feature = "${name}")] ${variantFor(name)},`);
  const links = linkedBy(owner)
    .slice(0, 6)
    .map(({ key }) => `${key.replace("-", "_")}::E`);
  return owner.isMacro ? "" : category("E", variants.join("\n"), links.join(", "));
}

function makeFlags({ chance, pick, some }, listed) {
  const named = chance(0.35) ? [...new Set([pick(listed), ...some(listed, 0.2)])] : [];
  const likely = pick([...named, listed[0]]);
  const keys = likely.dependencies.filter(({ on }) => on.place !== "registry").map(({ key }) => key);
  const qualified = () =>
    `${pick([...keys, ...keys, likely.name, pick(listed).name])}${chance(0.15) ? "?" : ""}/`;
  const feature = () =>
    (chance(0.4) ? qualified() : "") + (chance(0.1) ? pick(["typo", ...keys]) : pick(FEATURES));
  return {
    package: named.map(({ name }) => name),
    workspace: named.length === 0 && chance(0.15),
    features: [
      some([feature, feature], 0.4)
        .map((make) => make())
        .join(","),
    ],
    "no-default-features": chance(0.3),
    "all-features": chance(0.1),
  };
}

/** An ordinary workspace has all its source at paths, and the same dependencies on every target. */
export function generate(seed) {
  const random = dice(seed);
  const { chance, pick, some } = random;
  const isOrdinary = chance(0.5);
  const packages = makePackages(random, isOrdinary);
  for (const [index, owner] of packages.entries()) {
    owner.dependencies = makeDependencies(random, owner, packages.slice(index + 1), isOrdinary);
    owner.features = makeFeatures(random, owner.dependencies);
  }

  const listed = packages.filter(isListed);
  const pathOf = ({ folder }) => (folder.startsWith("ws") ? `.${folder.slice(2)}` : `../${folder}`);
  const edition = pick(["2015", "2018", "2021", "2021", "2024"]);
  const pointing = listed.filter(({ place }) => place === "pointing");
  const hasGlob = listed.some(({ place }) => place === "member") && chance(0.5);
  const workspace = {
    members: hasGlob ? ["crates/*", ...pointing.map(pathOf)] : listed.map(pathOf),
    exclude: ["extern", "patches"],
    package: { edition },
    dependencies: {},
    ...(chance(0.5) && { resolver: pick(["1", "2", "2", "3"]) }),
    ...(chance(0.35) && { "default-members": [pick(listed), ...some(listed, 0.2)].map(pathOf) }),
  };
  const manifests = new Map(
    packages.map((owner) => [owner.folder, manifestOf(random, owner, edition, workspace.dependencies)]),
  );
  const patches = packages
    .filter(({ place }) => place === "patch")
    .map((owner) => [owner.name, { path: pathOf(owner) }]);
  manifests.set("ws", {
    ...manifests.get("ws"),
    workspace,
    patch: { "crates-io": Object.fromEntries(patches) },
  });

  const files = {
    ".cargo/config.toml": stringify({
      source: { "crates-io": { "replace-with": "vendor" }, vendor: { directory: "vendor" } },
    }),
    "vendor/.keep": "",
  };
  for (const [folder, manifest] of manifests) files[`${folder}/Cargo.toml`] = stringify(manifest);
  for (const owner of packages) {
    files[`${owner.folder}/src/lib.rs`] = rustOf(owner);
    if (owner.place === "registry") files[`${owner.folder}/.cargo-checksum.json`] = { files: {} };
  }
  return {
    files,
    packages,
    listed,
    isOrdinary,
    folder: chance(0.7) ? "ws" : pick(listed).folder,
    flags: makeFlags(random, listed),
    /** Of the packages that the build has, those whose source the user adds to the paths unasked. */
    added: some(
      packages.filter((owner) => !isListed(owner)),
      0.5,
    ),
  };
}
