// `errchain check` in components. The frameworks are stand-ins here; test/hosts/init has the real templates.
import { expect } from "chai";
import { ERRCHAIN, PLUGIN, tsconfig } from "../support/project.mjs";
import { expectBuild } from "../support/watching.mjs";

const FRAMEWORKS = {
  "app/node_modules/vue/package.json": { name: "vue" },
  "app/node_modules/vue/index.d.ts": "export {};",
  "app/node_modules/svelte/package.json": { name: "svelte" },
  "app/node_modules/svelte/index.d.ts": "declare function $state<T>(value: T): T;",
};
const ERRORS = `import { fail, type Result } from "errchain";
@errorCategory() export enum Io { Gone }
@errorCategory() export enum Page { Blank }
export const load = (): Result<number, Io> => fail(Io.Gone);`;
const IMPORTS =
  'import { chainErr, fail, isErr } from "errchain"; import { Io, Page, load } from "./errors";';

const script = (code, attributes = "") => `<script lang="ts"${attributes}>\n${IMPORTS}\n${code}\n</script>\n`;
const vue = (code, markup = "") =>
  `<template>\n  <p>é😀</p>${markup}\n</template>\n${script(code, " setup")}`;
const svelte = (code, markup = "") => `${script(code)}${markup}`;

const KEPT = "const userName = load();";
const UNREAD = `${KEPT} // 77101`;

/** A line that ends in a number must get that error, and no other line any. */
const COMPONENTS = {
  "Dropped.vue": vue("load(); // 77100"),
  "Dropped.svelte": svelte("load(); // 77100"),
  "Crlf.vue": `\uFEFF${vue("\nload(); // 77100").replaceAll("\n", "\r\n")}`,
  "Unlinked.vue": vue("void chainErr(load(), Page.Blank); // 77040"),
  "Unlinked.svelte": svelte("void chainErr(load(), Page.Blank); // 77040"),
  "Format.vue": vue('@errorCategory() enum Own {\n@error("{varient}") A, // 77032\n}'),
  "Two.vue":
    script("load(); // 77100\nexport default {};") + '<script setup lang="ts">\nload(); // 77100\n</script>',
  "Two.svelte": script("export const a = 1;", " module") + '<script lang="ts">\nload(); // 77100\n</script>',
  "Jsx.vue": `<script setup lang="tsx">\n${IMPORTS}\nconst a = <p />;\nload(); // 77100\n</script>`,
  "Theirs.vue": vue("const wrong: string = 1;\nconst props = defineProps<{ a: Missing }>();"),
  "Theirs.svelte": svelte("const wrong: string = 1;\nexport let value: Missing;\n$: double = value * 2;"),
  "Plain.vue": "<script>load();</script>",
  "Empty.svelte": "",
  "Reactive.svelte": svelte("$: shown = load();\nif (shown) void 0; // 77102"),
  "Indented.svelte": svelte("\t$: shown=load();\n\tif (shown) void 0; // 77102"),
  "Runes.svelte": svelte("let shown = $state(load());\nif (shown) void 0; // 77102"),
  "Runes.svelte.ts": "export const shared = 1;",

  "Interpolated.vue": vue(KEPT, "{{ isErr(userName) }}"),
  "Bound.vue": vue(KEPT, '<Child :value="userName" />'),
  "Shorthand.vue": vue(KEPT, "<Child :user-name />"),
  "Handler.vue": vue("let last: unknown;\nfunction go() { last = load(); }", '<a @click="go">{{ last }}</a>'),
  "Block.svelte": svelte(KEPT, "{#if isErr(userName)}no{/if}"),
  "Shorthand.svelte": svelte(KEPT, "<Child {userName} />"),
  "Text.vue": vue(UNREAD, "userName <!-- {{ userName }} --> {{ other.userName }} {{ 'userName' }}"),
  "Text.svelte": svelte(UNREAD, '<p class="userName">userName</p>'),

  "main.ts": `import Dropped from "./Dropped.vue";
    import Runes from "./Runes.svelte";
    import Jsx from "./Jsx.vue";
    import { a } from "./Two.svelte";
    import Gone from "./Gone.vue"; // 2307
    export const wrong: string = a; // 2322
    export const all = [Dropped, Runes, Jsx, Gone];`,
};

const marked = (files) =>
  Object.entries(files).flatMap(([name, text]) =>
    text.split(/\r?\n/).flatMap((line, index) => {
      const [, code] = /\/\/ (\d+)$/.exec(line) ?? [];
      return code ? [`${name}:${index + 1} ${code}`] : [];
    }),
  );

const reported = (printed) =>
  [...printed.matchAll(/^(?:app\/src\/(\S+)\((\d+),\d+\): )?.*?error TS(\d+)/gm)].map(
    ([, name, line, code]) => `${name}:${line} ${code}`,
  );

export function describeComponents({ project }) {
  function appOf(files, options) {
    const sources = Object.entries(files).map(([name, text]) => [`app/src/${name}`, text]);
    const bundled = {
      module: "preserve",
      noEmit: true,
      noUnusedLocals: false,
      plugins: [PLUGIN],
      ...options,
    };
    return project({
      ...FRAMEWORKS,
      ...Object.fromEntries(sources),
      "app/src/errors.ts": ERRORS,
      "app/tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
      "app/tsconfig.app.json": tsconfig(bundled, { exclude: ["src/left-out"] }),
    });
  }

  describe("errchain check in components", () => {
    it("reports errchain's errors at their lines, and leaves the compiler's", () => {
      const files = { ...COMPONENTS, "left-out/Old.vue": vue("load();") };
      const { status, output } = appOf(files, { jsx: "preserve" }).errchain("check", "-p", "app");
      expect(reported(output), output).to.have.members(marked(files));
      expect(status).to.equal(2);
    });

    it("passes where only the framework's checker has errors to give", () => {
      const files = { "Theirs.vue": vue("export const wrong: string = class { private a = 1 };") };
      const app = appOf(files, { composite: true, noEmit: false, noUnusedLocals: true });
      expect(app.errchain("check", "-p", "app")).to.include({ status: 0, output: "" });
    });

    it("fails on a syntax error, after which nothing is checked", () => {
      const files = { "Broken.vue": vue("const a = ; // 1109") };
      expect(reported(appOf(files).errchain("check", "-p", "app").output)).to.deep.equal(marked(files));
    });

    let watcher;
    after(() => watcher?.child.kill());

    it("checks again after a change to one", async () => {
      const app = appOf({ "App.vue": vue("") });
      watcher = app.start(ERRCHAIN, "check", "-w", "-p", "app");
      expect(await watcher.next(/Found \d+ error/)).to.include("Found 0");
      const files = { "App.vue": vue("load(); // 77100") };
      app.write({ "app/src/App.vue": files["App.vue"] });
      await expectBuild(watcher, (output) => expect(reported(output)).to.deep.equal(marked(files)));
    });
  });
}
