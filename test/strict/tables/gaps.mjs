// The mistakes that docs/strict.md says are not caught. One that a rule learns to catch leaves both lists.
export const level = 2;

export const wrong = [];

export const right = [
  "declare function json(body: any): void; json(findUser()); use(String(count()), findUser() as unknown as User);",
  "declare function assert(value: unknown): asserts value; assert(mayDelete());",
  'use(attempt(() => JSON.parse("{}")).port);',
  "if (mayDelete() !== false) use(); switch (count()) { case 0: break; default: use(); }",
  "const saved = save(); console.log(saved); const kept = []; kept.push(save());",
  "class Job { last?: Result<void, Db>; run() { this.last = save(); } }",
  "declare function loadBoth(): { a: Result<User, Db>; b: Result<User, Db> }; loadBoth();",
  "function run<T>(work: () => T) { work(); } run(save);",
  "function run<R extends Result<boolean, Db>>(result: R) { if (result) use(); return isErr(result); }",
  "function run(): Reply; function run(): Result<Reply, Db> { return greet(); }",
  "const deep = { a: { b: { c: { d: { e: greet() } } } } }; export const body: { a: { b: { c: { d: { e: Reply } } } } } = deep;",
  "use(db.transaction(async () => ({ a: save() })));",
  "declare function each(work: () => unknown): void; each(save);",
];
