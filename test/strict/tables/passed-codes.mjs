export const code = 77118;
export const level = 2;

export const wrong = [
  "declare function statusOf(code: Db | Auth): number; use(statusOf(»eitherError.code));",
  "declare function statusOf(code: Db): number; use(statusOf(»dynError.code));",
  "response.status(»unionError.code);",
  "const { code } = eitherError; response.status(»code);",
  'declare class Problem { constructor(text: string, code?: number); } use(new Problem("no", »eitherError.code));',
];

export const right = [
  "declare function statusOf(code: Db): number; use(statusOf(dbError.code), eitherError.is(Db) && statusOf(eitherError.code));",
  "declare function track(category: string, code: number): void; track(dynError.category.NAME, dynError.code);",
  "console.log(eitherError.code); logger.info(dynError.code); expect(eitherError.code).toBe(Db.Timeout); use(String(dynError.code));",
  "use(dynError.category.debug(dynError.code));",
  "const { category } = dynError; use(category.fromCode(dynError.code));",
  "use(match(eitherError).on(Db, (error) => response.status(error.code)).otherwise(() => 0));",
  "declare const child: { code: number }; response.status(child.code);",
  "declare function statusOf(name: string): number; use(statusOf(eitherError.codeName)); response.status(withData.code);",
];
