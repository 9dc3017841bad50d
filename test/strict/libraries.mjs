// Packages with the names and the kinds of signature that the rules go by. test/hosts/services has the real ones.

const PACKAGES = {
  "@types/express-serve-static-core": `
export interface Response { status(code: number): this; json(body?: any): this; send(body?: any): this }
export interface Handler { (id: number, response: Response, next: (error?: any) => void): unknown }
export declare const response: Response;
export declare const app: { get(path: string, ...handlers: Handler[]): void; route(options: { handler: Handler }): void };`,
  "@types/koa": `export declare const ctx: { body: unknown };`,
  fastify: `export declare const server: { get(path: string, handler: () => unknown): void };`,
  orm: `
export interface Db {
  transaction<T>(work: (tx: Db) => Promise<T>): Promise<T>;
  query(sql: string): Promise<void>;
  write(): Promise<void>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
}
export declare const db: Db;`,
  kysely: `
declare class TransactionBuilder { execute<T>(work: () => Promise<T>): Promise<T> }
declare class ConnectionBuilder { execute<T>(work: () => Promise<T>): Promise<T> }
export declare const builder: { transaction(): TransactionBuilder; connection(): ConnectionBuilder };`,
  "p-retry": `export declare function retry<T>(work: (attempt: number) => PromiseLike<T> | T, options?: object): Promise<T>;`,
  "@tanstack/react-query": `
export declare function useQuery<T, S = T>(options: { queryFn?: () => T | Promise<T>; select?: (data: T) => S }): { data?: S };`,
  "@trpc/server": `
export declare const procedure: { query<T>(resolve: () => T | Promise<T>): object; mutation<T>(resolve: () => T | Promise<T>): object };`,
  tools: `
type Procedure = (...values: any[]) => any;
export declare function test(title: string, body: (() => void | undefined) | (() => PromiseLike<unknown>)): void;
export declare function mock<F extends Procedure = Procedure>(work?: F): { mockImplementation(work: F): void };
export declare function useCallback<F extends Function>(callback: F): F;
export declare function startSpan<F extends (span: object) => unknown>(name: string, work: F): ReturnType<F>;
export declare const mutex: { runExclusive<T>(work: () => Promise<T>): Promise<T>; untyped(work: () => any): Promise<any> };
export declare function pipe(...steps: Procedure[]): Procedure;
export declare const logger: { info(...values: any[]): void };
export declare const port: { postMessage(value: any): void };`,
};

export const LIBRARY_FILES = Object.fromEntries(
  Object.entries(PACKAGES).flatMap(([name, text]) => [
    [`src/node_modules/${name}/package.json`, { name, types: "index.d.ts" }],
    [`src/node_modules/${name}/index.d.ts`, text],
  ]),
);

/** What a snippet may import from each. */
export const LIBRARY_NAMES = Object.fromEntries(
  Object.entries(PACKAGES).map(([name, text]) => [
    name.replace("@types/", ""),
    [
      ...[...text.matchAll(/^export declare \w+ (\w+)/gm)].map(([, value]) => value),
      ...(text.includes("interface Handler") ? ["type Handler"] : []),
    ],
  ]),
);
