export const code = 77109;

export const wrong = [
  "attempt(plainAsync).»then(use);",
  "attempt(() => plainAsync()).»then((found) => use(found));",
  "use(attempt(() => plainAsync()).»catch(use), attempt(plainAsync).»finally(use));",
  "use(attempt(plainAsync, fail(Db.Timeout)).»then(use));",
  "const pending = attempt(plainAsync); pending.»then(use);",
  "attempt(plainAsync).»then(use).catch(use);",
];

export const right = [
  "use(await attempt(plainAsync));",
  "attempt(plainAsync()).then(use);",
  "attempt(async () => plain()).then(use);",
  "async function work() {} attempt(work).then(use);",
  "Promise.resolve(attempt(plainAsync)).then(use);",
];
