export const code = 77116;
export const level = 2;

export const wrong = [
  "if (»authorize(1)) use();",
  "if (!»authorize(1)) use();",
  "if (»await saveAsync()) use();",
  "if (ok && »authorize()) use();",
  "if (»authorize(1) || »authorize(2)) use();",
  "»authorize() && use();",
  "»authorize() || use();",
  'use(»authorize() ? "allowed" : "refused");',
  "while (!»save()) use();",
  "function allow(id: number) { if (id < 0) return fail(Auth.Expired); } if (»allow(1)) use();",
  "declare const policy: { allow(): Result<null, Auth> } | undefined; if (»policy?.allow()) use();",
  "use(ids.filter(»authorize), ids.every((id) => »authorize(id)));",
  "function run() { if (»authorize(orReturn(count()))) use(); }",
  "use(ids.filter((id) => id > 0 && »authorize(id)), ids.some(function (id) { return »authorize(id); }));",
];

export const right = [
  "const error = save(); if (error) use(error.code);",
  "let error; if ((error = save())) use(error);",
  "if (isOk(authorize()) || isErr(await saveAsync()) || authorize() === undefined) use();",
  "use(save() ?? auth(), save() || auth() || save());",
  'if (dynError.tryInto(Db) || tryChain(dynError, Api.Failed) || report("no").find(Db)) use();',
  "declare const seen: Map<number, DynError>; if (seen.get(1) || [dbError].at(0)) use();",
  "declare function firstError(): DynError | undefined; if (firstError()) use();",
  "use(ids.map(save).find(Boolean), ids.map(save).filter((error) => error), ids.filter((id) => isOk(authorize(id))));",
];
