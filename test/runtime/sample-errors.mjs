// The three errors of docs/logging.md as a JavaScript module, for tests that run other tools on them.
export const SAMPLE_ERRORS = {
  "errors.js": `import { chain, defineCategory, fail } from "errchain";
    import { attach, context, report } from "errchain/report";
    import { message } from "errchain/emit";
    import { failWith, placeholder } from "errchain/emit/fields";
    export const Db = { Timeout: 0, 0: "Timeout" };
    export const Users = { Load: 0, 0: "Load" };
    defineCategory(Db, { name: "Db" });
    defineCategory(Users, { name: "Users", links: [Db] });

    export const packed = () => chain(fail(0, Db), 0, Users);
    export const attached = (options, place = "src/db.ts:3:4") =>
      chain(attach(fail(0, Db), { fields: { id: 9 }, cause: new Error("socket closed"), ...options }, place), 0, Users);
    const Items = { Gone: 0, 0: "Gone" };
    defineCategory(Items, { name: "Items", text: { 0: message(["no item ", placeholder("id", "{id}")], []) } });
    // What fail(Items.Gone, { id }) becomes, and the same through attach.
    export const withFields = (id = 9, place = "src/items.ts:7:8") => failWith(0, { id }, Items, place);
    export const withAttach = (id = 9) => attach(fail(0, Items), { fields: { id } }, "src/items.ts:7:8");
    export const reported = (options, place = "src/page.ts:5:6") =>
      context(packed(), "no page", { fields: { id: 9 }, cause: report("cache down"), ...options }, place);`,
};

/** Options that must make a report or an attached error unequal to the sample. */
export const DIFFERENCES = `{
  fields: { fields: { id: 10 } },
  "more fields": { fields: { id: 9, more: 1 } },
  help: { help: "retry" },
  cause: { cause: new Error("other") },
  "plain cause": { cause: { status: 500 } },
}`;
