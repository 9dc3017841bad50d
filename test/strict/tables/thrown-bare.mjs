export const code = 77115;
export const level = 2;

export const wrong = [
  "throw »dbError;",
  "throw »fail(Db.Timeout);",
  "const user = findUser(); if (isErr(user)) throw »user;",
  "throw ok ? »dynError : new Error();",
  "declare const either: Report | ChainError<Db>; throw »either;",
  "function run<E extends DynError>(error: E) { throw »error; }",
  "use(Promise.reject(»dbError), new Promise((resolve, reject) => reject(»dbError)));",
  "function run() { throw orReturn(mayDelete()) ? »dbError : new Error(); }",
  "throw »fail(Db.NotFound, { id: 1 });",
  "throw »unwrapErr(lookUp());",
  "function run(failure: Failure) { throw »failure; }",
];

export const right = [
  "throw dbError.toError();",
  'throw report("no");',
  'throw new Error("no", { cause: dbError });',
  "try { unwrap(save()); } catch (thrown) { throw thrown; }",
  "use(Promise.reject(dbError.toError()), Promise.resolve(dbError));",
  "declare const order: { reject(why: DynError): void }; order.reject(dbError);",
  "try { use(); } catch (thrown) { if (isErr(thrown)) throw thrown; }",
];
