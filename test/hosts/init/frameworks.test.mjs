// The templates of Vue and SvelteKit, as the two packages of a pnpm workspace.
import { expect } from "chai";
import { Folder, positionOf, succeeded } from "../../support/project.mjs";
import { installed } from "../support/install.mjs";
import { PACKAGES } from "./packages.mjs";
import { QUIET } from "./user.mjs";

const ERRORS = `import { fail, type Result } from "errchain";
/** @errorCategory() */
export enum Io { Gone }
/** @errorCategory() */
export enum Page { Blank }
export const load = (): Result<number, Io> => fail(Io.Gone);
`;
const script = (attributes, ...lines) => `<script ${attributes}>
import { chainErr, isErr } from "errchain";
import { Page, load } from "../errors";
const shown = load();
${lines.join("\n")}
</script>
`;
const MISTAKES = ["load();", "const unlinked = chainErr(load(), Page.Blank);", "const theirs: string = 1;"];

const APPS = {
  vue: {
    create: "create-vue vue --ts --router",
    check: "type-check",
    name: "src/views/AboutView.vue",
    component: (...lines) =>
      `<template>{{ isErr(shown) }} {{ unlinked }}</template>\n${script('setup lang="ts"', ...lines)}`,
  },
  kit: {
    create: "sv create kit --template demo --types ts --no-add-ons --no-install",
    check: "check",
    name: "src/routes/+page.svelte",
    component: (...lines) => `${script('lang="ts"', ...lines)}<p>{isErr(shown)} {unlinked}</p>`,
  },
};

describe("create-vue's and SvelteKit's templates in a pnpm workspace", () => {
  const creators = installed(PACKAGES.componentCreators);
  const root = new Folder();
  const run = (command, folder = ".") =>
    root.run(command, [], {
      shell: true,
      cwd: root.path(folder),
      env: { ...QUIET, CI: "1", PATH: `${creators.dir}/node_modules/.bin:${process.env.PATH}` },
    });
  let printed;

  before(() => {
    const errchain = `file:${process.env.ERRCHAIN_TARBALL}`;
    root.write({
      "package.json": { private: true, dependencies: { errchain } },
      "pnpm-workspace.yaml": "packages: [vue, kit]\n",
    });
    for (const { create } of Object.values(APPS)) succeeded(run(create));
    succeeded(run("pnpm install --prefer-offline"));
    printed = succeeded(run("pnpm errchain init"));
    succeeded(run("pnpm svelte-kit sync", "kit"));
  });

  it("are set up from the root, and pass errchain check there untouched", () => {
    expect(printed).to.match(/Vite, Svelte in kit\n.*Vite, Vue in vue\n/);
    expect(printed).to.not.include("does not know");
    expect(run("node_modules/.bin/errchain check")).to.include({ status: 0, output: "" });
  });

  for (const [folder, { check, name, component }] of Object.entries(APPS)) {
    it(`${folder}: its check script reports errchain's errors in a component, and no other`, () => {
      const text = component(...MISTAKES);
      root.write({ [`${folder}/src/errors.ts`]: ERRORS, [`${folder}/${name}`]: text });
      const { status, stdout } = run(`npm run --silent ${check}`, folder);
      const errors = [...stdout.matchAll(/^(\S+)\((\d+),\d+\): error TS(\d+)/gm)].map((found) =>
        found.slice(1).join(" "),
      );
      expect(errors, stdout).to.deep.equal([
        `${name} ${positionOf(text, "\nload();").line + 1} 77100`,
        `${name} ${positionOf(text, "Page.Blank").line} 77040`,
      ]);
      expect(status).to.equal(2);
    });
  }

  it("SvelteKit builds a page that uses errchain, with the plugin where init asks for it", () => {
    expect(printed).to.include(
      "Vite in kit: In vite.config.ts, add the import and put the plugin before any other",
    );
    const page = APPS.kit.component("const unlinked = String(shown);");
    root.write({ "kit/src/errors.ts": ERRORS, [`kit/${APPS.kit.name}`]: page });
    root.edit("kit/vite.config.ts", "sveltekit({", "errchain(), sveltekit({");
    root.edit("kit/vite.config.ts", "import ", 'import errchain from "errchain/vite";\nimport ');
    succeeded(run("npm run build", "kit"));
    expect(root.read("kit/.svelte-kit/output/prerendered/pages/index.html")).to.include("true Io(0): Gone");
  });
});
