// Rust's name resolution, for the paths in links and discriminants.
import { firstOpen, mayHold, type Assumptions, type Condition } from "../syntax/conditions.js";
import { MOST_NESTING, tooDeep } from "../syntax/limits.js";
import { segmentsOf } from "../syntax/tree.js";
import { bindingsIn, GLOB, importsIn, privateTo, type Binding, type Namespace } from "./bindings.js";
import type { Item } from "./item.js";
import { isInside, moduleOf, rootOf, type Scope } from "./model.js";

/** What a path may name. Where `cfg` leaves it open, a path has several meanings. */
export interface Meaning {
  readonly module?: Scope;
  readonly item?: Item;
  /** The path into a crate whose source is not at hand. */
  readonly outside?: readonly string[];
  /** The name of a variant or constant of the type `item`. */
  readonly member?: string;
  /** Under which it is the meaning. */
  readonly conditions: readonly Condition[];
}

interface GlobSearch {
  readonly importer: Scope;
  /** Globs often run in circles, as with `use super::*`. */
  readonly tried: Set<Binding>;
}

const under = (conditions: readonly Condition[], meanings: readonly Meaning[]): Meaning[] =>
  meanings.map((meaning) => ({ ...meaning, conditions: [...conditions, ...meaning.conditions] }));

const asModule = (module: Scope | undefined): Meaning[] => (module ? [{ module, conditions: [] }] : []);

export class Resolver {
  /** The imports and aliases being followed, which cannot lead through themselves. */
  private readonly following = new Set<Binding>();
  private readonly globSources = new Map<Binding, Meaning[]>();
  /** Found while another glob was being resolved, and so without that one's help. */
  private readonly provisionalSources = new Map<Binding, Meaning[]>();

  constructor(readonly assumed: Assumptions) {}

  /** The distinct meanings of a path. */
  resolve(path: readonly string[], scope: Scope, namespace: Namespace): Meaning[] {
    const [first = "", ...rest] = path;
    const namespaceAt = (index: number): Namespace => (index === path.length - 1 ? namespace : "type");
    let meanings = this.start(first, rest, scope, namespaceAt(0));
    for (const [index, name] of rest.entries()) {
      if (first === "" && index === 0) continue;
      meanings = meanings.flatMap((meaning) =>
        under(meaning.conditions, this.step(meaning, name, namespaceAt(index + 1))),
      );
    }
    const identities = meanings.map(({ module, item, outside }) => module ?? item ?? outside?.join());
    return meanings.filter((_, index) => identities.indexOf(identities[index]) === index);
  }

  private start(
    name: string,
    [second = ""]: readonly string[],
    scope: Scope,
    namespace: Namespace,
  ): Meaning[] {
    if (name === "") return this.otherCrate(second, scope);
    if (name === "crate") return asModule(rootOf(scope));
    if (name === "self") return asModule(moduleOf(scope));
    if (name === "super") return this.step({ module: moduleOf(scope), conditions: [] }, name, namespace);
    const meanings: Meaning[] = [];
    for (let around: Scope | undefined = scope; around; around = around.isBlock ? around.parent : undefined) {
      meanings.push(...this.lookUp(name, around, namespace));
      if (this.isCertain(meanings)) break;
    }
    return meanings.length > 0 ? meanings : this.otherCrate(name, scope);
  }

  private otherCrate(name: string, scope: Scope): Meaning[] {
    const isCrateAlias = (binding: Binding): boolean =>
      binding.name === name && binding.item.kind === "crate";
    const aliased = this.follow(importsIn(rootOf(scope)).filter(isCrateAlias), "type");
    if (aliased.length > 0) return aliased;
    const dependency = scope.crate.dependency(name);
    if (dependency) return asModule(dependency);
    // In the 2015 edition, an import starts at the crate's root.
    const inRoot = bindingsIn(rootOf(scope)).filter((binding) => binding.name === name);
    const modules = this.follow(
      inRoot.filter(({ item }) => item.kind === "mod"),
      "type",
    );
    return modules.length > 0 ? modules : [{ outside: [name], conditions: [] }];
  }

  private step({ module, item, outside, member }: Meaning, name: string, namespace: Namespace): Meaning[] {
    if (outside) return [{ outside: [...outside, name], conditions: [] }];
    if (item) return member === undefined ? [{ item, member: name, conditions: [] }] : [];
    const { parent, crate } = module!;
    // Around a file of no known crate stand its siblings, which are found from its own root.
    if (name === "super") return asModule(parent ? moduleOf(parent) : crate.sibling && module);
    const meanings = this.lookUp(name, module!, namespace);
    return meanings.length > 0 || parent ? meanings : asModule(crate.sibling?.(name));
  }

  /** What is declared or imported by name hides what a glob brings. */
  private lookUp(name: string, scope: Scope, namespace: Namespace, byGlob?: GlobSearch): Meaning[] {
    const isVisible = ({ item }: Binding): boolean => {
      const module = privateTo(item);
      return !byGlob || !module || isInside(module, byGlob.importer);
    };
    const bindings = bindingsIn(scope);
    const named = bindings.filter((binding) => binding.name === name);
    const meanings = this.follow(named.filter(isVisible), namespace);
    const hidden = this.follow(
      named.filter((binding) => !isVisible(binding)),
      namespace,
    );
    if (this.isCertain([...meanings, ...hidden])) return meanings;

    const tried = byGlob?.tried ?? new Set();
    for (const glob of importsIn(scope)) {
      if (glob.name !== GLOB || tried.has(glob) || !isVisible(glob)) continue;
      tried.add(glob);
      for (const { module, conditions } of this.sourcesOf(glob))
        if (module)
          meanings.push(
            ...under(conditions, this.lookUp(name, module, namespace, { importer: scope, tried })),
          );
    }
    return meanings;
  }

  /** The modules that a glob takes from. Its own path may come through another glob. */
  private sourcesOf(glob: Binding): Meaning[] {
    const known = this.globSources.get(glob) ?? this.provisionalSources.get(glob);
    if (known) return known;
    const isOutermost = this.provisionalSources.size === 0;
    this.provisionalSources.set(glob, []);
    const sources = this.follow([glob], "type");
    if (isOutermost) this.provisionalSources.clear();
    (isOutermost ? this.globSources : this.provisionalSources).set(glob, sources);
    return sources;
  }

  private follow(bindings: readonly Binding[], namespace: Namespace): Meaning[] {
    return this.each(bindings, ({ item, imports, namespace: own }) => {
      if (imports) return this.resolve(imports, item.scope, namespace);
      if (own !== namespace) return [];
      const { kind } = item;
      if (kind === "mod") return item.inner.flatMap(asModule);
      const aliased = kind === "type" ? item.syntax.after("=") : undefined;
      if (!aliased?.kind.endsWith("TypeIdentifier")) return [{ item, conditions: [] }];
      return this.resolve(segmentsOf(aliased.text), item.scope, "type");
    });
  }

  private each(bindings: readonly Binding[], meaningsOf: (binding: Binding) => Meaning[]): Meaning[] {
    return bindings.flatMap((binding) => {
      const { conditions } = binding.item;
      if (this.following.has(binding) || !mayHold(conditions, this.assumed)) return [];
      if (this.following.size > MOST_NESTING) throw tooDeep(binding.item);
      this.following.add(binding);
      try {
        return under(conditions, meaningsOf(binding));
      } finally {
        this.following.delete(binding);
      }
    });
  }

  private isCertain(meanings: readonly Meaning[]): boolean {
    return meanings.some(({ conditions }) => !firstOpen(conditions, this.assumed));
  }
}
