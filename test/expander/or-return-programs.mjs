// Random functions full of side effects and `orReturn`, and the world that they run in.

/** A small seeded generator (mulberry32), so that a failure can be had again. */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

// In a form, `E` is an expression, `O` one that gives an object, `N` an object or nothing, `T` an assignment's
// target, `H` what stands with no parentheses in a statement's head, `C` a class or function with no name,
// `S` a statement, `L` one inside a loop, and `#` a number that is the same throughout that form.
const LEAVES = [
  "a",
  "b",
  "shared",
  "fixed",
  "#",
  "0",
  "null",
  "get(#)",
  "a++",
  "change()",
  "o.p",
  "this.p",
  "imported",
];
const FORMS = {
  E: [
    ...Array(14).fill("orReturn(step(E))"),
    ...[
      "orReturn(E)",
      "orReturn(await step(E))",
      "orReturn(step(E) as any)!",
      "(orReturn(step(E)) satisfies any)",
    ],
    ...[
      "(E + E)",
      "(E * E - E)",
      "(E < E)",
      "(E === E)",
      "(-E)",
      "(!E)",
      "(typeof E)",
      "(void E)",
      "(E, E)",
      "(E in O)",
    ],
    ...["(E && E)", "(E || E)", "(E ?? E)", "(E && E && E)", "(E || E && E)", "(E ?? E ?? E)", "(E ? E : E)"],
    ...[
      "(T = E)",
      "(T += E)",
      "(T **= E)",
      "(T -= E + E)",
      "(T &&= E)",
      "(T ||= E)",
      "(T ??= E)",
      "(T++)",
      "(--T)",
    ],
    ...["(0, [a, b] = [E, E])", "(0, { p: a } = O)", "(delete O[E])", "(delete N?.o[E])"],
    ...[
      "f(E, E)",
      "f(...[E], E)",
      "f(...list, E, ...list)",
      "swappable(E)",
      "O.m(E, E)",
      "O[E, 'm'](E)",
      "O.m<any>(E,)",
    ],
    ...[
      "(O.m)(E)",
      "(O.m as any)(E)",
      "O.m!(E)",
      "(0, O.m)(E)",
      "super.m(E)",
      "this.#own(E)",
      "O.m(E).m(E)",
      "O(E)",
    ],
    ...["N?.p", "N?.[E]", "N?.m(E)", "N?.o.m(E).p", "N?.n?.m(E)", "O.n?.(E)", "N?.(E)", "N?.o!.m?.(E)?.[E]"],
    ...["N?.m().m(E)", "O.n?.().m(E)", "(O?.m)(E)", "(N?.o.m)?.(E)", "(O?.[E, 'm'])()", "(N?.[E])?.p"],
    ...["new Made(E, E)", "new (O).Made(E)", "(new (O.Made))", "new (class extends O.Made {})(E)"],
    ...["[E, , E]", "[...list, E]", "[...O, E]", "({ x: E, y: E })", "({ a, [String(E)]: E, shared, z: E })"],
    ...[
      "({ ...O, x: E })",
      "({ x: E, get y() { return 1; }, [String(E)]() {}, ...O })",
      "({ __proto__, x: E })",
    ],
    ...["`${E}-${E}`", "`${O}${list}${E}`", "f`x${E}y${E}`", "O.m`${O}${E}`", "O.m`plain`"],
    ...[
      "f(C, E)",
      "f({ A: C, 1: C, 'b c': ((C) as any), [String(E)]: C, x: E })",
      "f(named = C, E)",
      "f(unset ??= C)",
      "f(E ? C : E, E || (C))",
      "(function (value) { try { return f(typeof this, value, orReturn(step(a)) + 1); } catch (e) { return caught(e); } }).call(E, E)",
      "/x/g.exec(E)",
    ],
    ...["(await E)", "(yield E)", "(yield* [E, E])", "(E ? E : function () {})", "f(() => a, E)"],
    ...[
      "(<div x={E} {...O} y={E} z>text{E}{E}</div>)",
      "(<Tag x=<i>{E}</i>><b>{E}</b>{E}</Tag>)",
      "(<o.m x={E} />)",
      "(<>{E}{E}</>)",
    ],
  ],
  O: [
    "o",
    "o",
    "o.o",
    "this.o",
    "object(E)",
    "orReturn(step(O))",
    "orReturn(step(O))",
    "(E ? O : O)",
    "O[E, 'o']",
  ],
  H: [
    "E",
    "E",
    "E, E",
    "f(#), E",
    "a = E",
    "([a, b] = [E, E])",
    "({ p: a } = O)",
    "(a = E)",
    "E ? E : E",
    "yield E",
  ],
  C: [
    "class {}",
    "class { static { f(this.name); } }",
    "class extends orReturn(step(O)).Made {}",
    "() => {}",
  ],
  N: ["O", "o.n", "nothing", "orReturn(step(o.n))", "O.n"],
  T: ["a", "b", "shared", "O.p", "O[E]", "(O.p as any)", "super.p", "this.#kept"],
  S: [
    ...[
      "f(E);",
      "void E;",
      "E;",
      "T = E;",
      "T ??= E;",
      "orReturn(step(E));",
      "if (E) return E;",
      "if (E && !(E || E) || (E ?? E)) S else S",
      "if (E) throw E;",
    ],
    ...["{ const x = E, { p = 1 } = O, y = f(x, p, E); f(y); }", "if (E) var v# = E, w#, x# = E;", "{ S S }"],
    ...[
      "if (E) S else if (E) S else S",
      "if (E) S",
      "l#: { if (E) break l#; S }",
      "try { S } finally { f(#); }",
    ],
    ...[
      "while (more() && E) L",
      "do L while (more() && E);",
      "for (const x of [E, E]) L",
      "for (const k in O) L",
    ],
    ...["for await (const x of [E]) L", "for (E; more() && E; E) L", "for (; more(); T += E) L"],
    ...["for (let i = E, j = f(i, E); more(); i++, j = E) L", "for (var i# = E; more() && E; i#++) L"],
    "for (let i = 0; more() && (E, 1); i++, E, i++) { keep(() => i); L }",
    "for (let i = E, { p: j } = O, k = keep(() => i); more(); i = j = #) { keep(() => [i, j]); L }",
    "m#: l#: for (; more() && E; E) { for (const x of [1, 2]) { if (E) continue l#; if (E) continue; S break m#; } }",
    "l#: do { switch (E) { case 0: continue l#; case 1: continue; } S } while (more() && E);",
    "switch (E) { case E: S case E: S break; default: S case E: S }",
    "switch (E) { case 0: S case 1: const c# = E; f(c#); break; default: S }",
    "{ const { p, n = E, 0: q = f(p, n, E), o: { m } } = O, { __proto__: own = E } = O; f(p, n, q, m, own); }",
    "for (let { p: i = E, n = E } = O; more(); i = n) { keep(() => i); L }",
    "switch (H) { case H: S case H: { S } default: S }",
    "switch (H) { case ([a, b] = [0, 1]): S case ({ p: a } = o): S case (a = 0): S case (b): S case a = get(#): { S } }",
    ...[
      "for (const k in E, O) L",
      "if (H) S",
      "for (H; more(); H) L",
      "do L while (H, more());",
      "if (E) return H;",
    ],
    "{ const A = C, B = (C), { missing: D = C, n: F = E } = O, { name, G = E } = C; f(A, B, D, name); }",
    "if (E) [o.missing(E), 1]; else if (E) shared(E); else if (E) new shared(E); else if (E) o.o.p`${E}`;",
    "{ class Sub extends O.Made {} f(new Sub(E)); }",
  ],
  L: ["S", "{ S if (E) continue; S }", "{ if (E) break; S }", "if (E) continue; else S"],
};
const SHALLOW = {
  E: [...LEAVES, "orReturn(step(a))", "orReturn(step(#))"],
  O: ["o"],
  H: ["f(#), orReturn(step(#))", "([a, b] = [orReturn(step(#)), 1])"],
  C: ["class {}"],
  N: ["o.n"],
  T: ["a", "o.p"],
  S: ["f(#);"],
  L: ["f(#);"],
};

/** The statements of one function. */
export function randomBody(random) {
  let count = 0;
  const fill = (kind, depth) => {
    const forms = (depth <= 0 || (kind === "E" && random() < 0.15) ? SHALLOW : FORMS)[kind];
    const number = ++count;
    return forms[Math.floor(random() * forms.length)]
      .replace(/#(?![a-z])/g, number)
      .replace(/\b[EONTHCSL]\b/g, (hole) => fill(hole, depth - 1));
  };
  return `${fill("S", 3)}\nreturn [${fill("E", 3)}, a, b, shared];`;
}

/** A class whose method holds the statements. `guard` may put more around them. */
export const classAround = (body, guard = (text) => text) => `(class extends Base {
  #kept = 1;
  #own(value) { return f(this.#kept, value); }
  async *run(a, b) {
    let shared = 2, o = object(0), swappable = f, Tag = "first", named, unset;
    const fixed = 3, nothing = undefined, list = [1], __proto__ = { inherited: true };
    const change = () => {
      o = object(++shared);
      swappable = Tag = o.m;
      return list.push(world.imported++);
    };
    world.onStep = change;
    ${guard(body)}
  }
})`;

/** The names that the functions use. Each use is logged, and what it gives follows from the seed. */
export function worldFrom(seed, makeFailure) {
  const random = randomFrom(seed);
  const log = [];
  const ids = new WeakMap();
  const kept = [];
  const show = (value) => {
    if (ids.has(value)) return ids.get(value);
    if (typeof value === "function") return `function ${value.name}`;
    if (typeof value !== "object" || value === null) return `${typeof value} ${value}`;
    return `{${Object.entries(value).map(([key, item]) => `${key}: ${show(item)}`)}}`;
  };
  const note = (...items) => log.push(items.map(show).join(" "));
  const small = () => [0, 1, 2, null, undefined, ""][Math.floor(random() * 6)];

  /** Callable, and aware of all that is done to it. */
  function object(...made) {
    const id = `object ${note("object", ...made)}`;
    const members = {
      m: () => object(),
      o: () => object(),
      n: () => (random() < 0.5 ? object() : undefined),
      Made: () => world.Made,
      [Symbol.toPrimitive]: () => () => note("convert", id),
      [Symbol.iterator]: () => () => [note("iterate", id)].values(),
    };
    const proxy = new Proxy(() => {}, {
      get: (_, key) => (note("get", id, String(key)), Object.hasOwn(members, key) ? members[key]() : small()),
      set: (_, key, value) => note("set", id, key, value) > 0,
      has: (_, key) => note("has", id, key) % 2 === 0,
      deleteProperty: (_, key) => note("delete", id, key) > 0,
      ownKeys: () => (note("keys", id), ["name"]),
      apply: (_, self, values) => object("call", id, self, ...values),
    });
    ids.set(proxy, id);
    return proxy;
  }

  let rounds = 0;
  const world = {
    object,
    imported: 0,
    get: (id) => (note("get", id), small()),
    more: () => note("more") > 0 && ++rounds % 3 !== 0 && rounds < 12,
    keep: (closure) => kept.push(closure),
    h: (...values) => note("element", ...values),
    f(...values) {
      return note("f", this, ...values) % 3;
    },
    step(value) {
      const id = note("step", value);
      if (random() < 0.4) world.onStep();
      return random() < 0.1 ? makeFailure(id) : value;
    },
    Made: class {
      constructor(...values) {
        note("new", ...values);
      }
    },
    Base: class {
      o = object("own");
      get p() {
        return note("base get");
      }
      set p(value) {
        note("base set", value);
      }
      m(...values) {
        return note("base call", this.o, ...values);
      }
    },
  };
  return { world, note, finish: () => (note(...kept.map((closure) => closure())), log) };
}
