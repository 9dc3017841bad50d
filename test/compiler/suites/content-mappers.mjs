import { renameSync } from "node:fs";
import { expect } from "chai";
import { succeeded, tsconfig } from "../../support/project.mjs";
import { contentsOf } from "./files.mjs";

/** Hands a `.note` over as TypeScript, and objects to a TODO in it. */
const MAPPER = String.raw`
const METHODS = {
  initialize: () => ({ positionEncoding: "utf-16", diagnosticSource: "note" }),
  openProject: () => ({}),
  closeProject: () => null,
  transform: ({ content }) => ({
    text: "\n\n" + content,
    extension: ".ts",
    mappings: [[2, content.length, 0, content.length, 0]],
    diagnostics: content.includes("TODO") ? [{ messageText: "Do it.", start: content.indexOf("TODO"), length: 4, code: 7 }] : [],
  }),
};
let unread = "";
process.stdin.setEncoding("utf8").on("data", (data) => {
  unread += data;
  for (let head; (head = /^Content-Length: (\d+)\r\n\r\n/.exec(unread)); ) {
    const end = head[0].length + Number(head[1]);
    if (unread.length < end) return;
    const { id, method, params } = JSON.parse(unread.slice(head[0].length, end));
    unread = unread.slice(end);
    const reply = JSON.stringify({ jsonrpc: "2.0", id, result: METHODS[method]?.(params) ?? null });
    if (id !== undefined) process.stdout.write("Content-Length: " + reply.length + "\r\n\r\n" + reply);
  }
});`;

export const describeContentMappers = ({ project }) =>
  describe("a project with contentMappers", () => {
    const create = (note) =>
      project({
        "app/tsconfig.json": tsconfig(
          { declaration: true },
          { contentMappers: [{ package: "mapper", extensions: [".note"] }] },
        ),
        "app/node_modules/mapper/package.json": {
          name: "mapper",
          version: "1.0.0",
          typescript: { contentMapper: { exec: [process.execPath, "main.cjs"] } },
        },
        "app/node_modules/mapper/main.cjs": MAPPER,
        "app/src/size.note": note,
        "app/src/main.ts": 'import { size } from "./size.note";\nexport const copy = size;',
      });
    const FLAGS = ["-p", "app", "--runExternalCode"];

    it("builds as under tsc with --runExternalCode", () => {
      const folder = create("export const size: number = 1;");
      succeeded(folder.tsc(...FLAGS));
      renameSync(folder.path("app/dist"), folder.path("app/stock"));
      succeeded(folder.build(...FLAGS));
      expect(folder.read("app/dist/main.d.ts")).to.include("copy: number");
      expect(contentsOf(folder, "app/dist")).to.deep.equal(contentsOf(folder, "app/stock"));
    });

    for (const [title, note, flags, expected] of [
      ["without the flag", "export const size = 1;", FLAGS.slice(0, 2), "--runExternalCode"],
      ["for a wrong type", 'export const size: number = "";', FLAGS, "size.note(1,14): error TS2322"],
      ["for the mapper's own error", "export const size = 1; // TODO", FLAGS, "error note7: Do it."],
    ]) {
      it(`says what tsc says ${title}`, () => {
        const folder = create(note);
        const { status, stdout } = folder.build(...flags);
        expect(stdout).to.include(expected);
        expect(folder.tsc(...flags)).to.include({ status, stdout });
      });
    }
  });
