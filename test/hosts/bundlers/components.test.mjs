import { expect } from "chai";
import { SPELLINGS, positionOf, succeeded } from "../../support/project.mjs";
import { PACKAGES, installed } from "../support/install.mjs";
import { VITE, inChromium } from "./browser.mjs";
import { FRAMEWORKS, IMPORTS, expectedOf, logic, report } from "./components.mjs";
import { PACKAGES as OWN } from "./packages.mjs";

const HTML =
  '<!doctype html><link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.ts"></script>';

const onServer = (app) => {
  succeeded(app.node(VITE, "build", "--ssr", "src/server.ts", "--sourcemap"));
  return app.node("--enable-source-maps", "dist/server.js");
};

describe("components under Vite", () => {
  const toolchain = installed([PACKAGES.vite[0], ...OWN.vue, ...OWN.svelte, ...OWN.browser]);
  const { open, visit } = inChromium(toolchain);

  for (const [name, { config, main, server, components }] of Object.entries(FRAMEWORKS)) {
    const appOf = (files, plugins = "errchain(), FRAMEWORK") =>
      toolchain.project(
        {
          ...files,
          "vite.config.js": config(plugins),
          "index.html": HTML,
          "src/main.ts": main,
          "src/server.ts": server,
        },
        { module: "esnext", moduleResolution: "bundler", verbatimModuleSyntax: true },
      );
    const decorated = components(SPELLINGS.decorator);
    const [root] = Object.keys(decorated);

    describe(name, () => {
      for (const [spelling, at] of Object.entries(SPELLINGS)) {
        const files = components(at);

        it(`runs in the dev server, and after an edit (${spelling})`, async () => {
          const app = appOf(files);
          await open(app, "dev", async ({ page, printed, logs }) => {
            expect(printed).to.deep.equal({ logged: expectedOf(files), served: "" });
            expect(await page.textContent("pre")).to.match(/Stuck at 3 1$/);
            app.edit(root, "{variant} at {}", "{variant} near {}");
            await logs("Pump(1): Stuck near 3");
            app.edit(root, "<pre>", '<pre id="edited">');
            expect(await page.textContent("#edited")).to.match(/Stuck near 3 1$/);
          });
        });

        it(`runs in a build, with the framework's plugin listed first (${spelling})`, async () => {
          const app = appOf(files, "FRAMEWORK, errchain()");
          succeeded(app.node(VITE, "build"));
          expect((await visit(app, "preview")).logged).to.equal(expectedOf(files));
        });
      }

      it("renders on a server, with CRLF line ends and a byte order mark", () => {
        const entries = Object.entries(decorated).map(([file, text]) => [
          file,
          `\uFEFF${text.replaceAll("\n", "\r\n")}`,
        ]);
        expect(succeeded(onServer(appOf(Object.fromEntries(entries))))).to.equal(expectedOf(decorated));
      });

      it("fails on a mistake, at its place in the component", () => {
        const source = decorated[root].replace("{variant}", "{varient}");
        const { line, column } = positionOf(source, "{varient}");
        const { status, output } = appOf({ ...decorated, [root]: source }).node(VITE, "build");
        expect(output).to.include(`${root}(${line},${column}): error TS77032`);
        expect(status).to.equal(1);
      });
    });
  }

  // Svelte needs a preprocessor for an enum alone, and that one's maps are wrong with or without errchain.
  const script = `${IMPORTS}\nimport { Pump } from "./pump.js";\nconst level = 3;\n${logic("Pump")}\nthrow new Error("boom");`;
  const THROWING = {
    Vue: [
      "src/App.vue",
      `<template>{{ text }}</template>\n<script setup lang="ts">\n${script}\n</script>`,
      "FRAMEWORK",
    ],
    Svelte: [
      "src/App.svelte",
      `<p>{text}</p>\n<script lang="ts">\n${script}\n</script>`,
      "svelte({ configFile: false })",
    ],
  };

  for (const [name, [file, source, plugin]] of Object.entries(THROWING)) {
    it(`uses an imported category, and has the component's line in a stack trace (${name})`, () => {
      const app = toolchain.project({
        [file]: source,
        "src/pump.ts": "@errorCategory() export enum Pump { Dry, Stuck }",
        "src/server.ts": FRAMEWORKS[name].server,
        "vite.config.js": FRAMEWORKS[name].config(`errchain(), ${plugin}`),
      });
      const { stdout, stderr } = onServer(app);
      expect(stdout).to.equal(report({ [file]: source }, file, "Pump(1): Stuck"));
      expect(stderr.match(/Error: boom\n.*/)?.[0], stderr).to.include(
        `${file}:${positionOf(source, "boom").line}:`,
      );
    });
  }
});

describe("components under webpack", () => {
  const packages = [
    ...PACKAGES.bundlers,
    PACKAGES.typescript59[0],
    OWN.vue[0],
    OWN.svelte[0],
    ...OWN.componentLoaders,
  ];
  const { project } = installed(packages);
  const script = `import errchain from "errchain/webpack";
    import { sveltePreprocess } from "svelte-preprocess";
    import { VueLoaderPlugin } from "vue-loader";
    import webpack from "webpack";
    const svelte = { preprocess: sveltePreprocess(), compilerOptions: { generate: "server" } };
    webpack({
      mode: "development", target: "node", entry: "./src/server.ts", output: { filename: "server.cjs" },
      resolve: { conditionNames: ["svelte", "..."] },
      module: { rules: [
        { test: /\\.ts$/, loader: "esbuild-loader", options: { loader: "ts", target: "es2022" } },
        { test: /\\.css$/, type: "asset/source" },
        { test: /\\.vue$/, loader: "vue-loader" },
        { test: /\\.svelte$/, loader: "svelte-loader", options: svelte },
      ] },
      plugins: [errchain(), new VueLoaderPlugin()],
    }, (error, stats) => {
      if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
    });`;

  for (const [name, { server, components }] of Object.entries(FRAMEWORKS)) {
    it(`renders with ${name}'s loader`, () => {
      const files = components(SPELLINGS.decorator);
      const options = { module: "esnext", moduleResolution: "bundler", verbatimModuleSyntax: true };
      const app = project({ ...files, "src/server.ts": server, "build.mjs": script }, options);
      succeeded(app.node("build.mjs"));
      expect(succeeded(app.node("dist/server.cjs"))).to.equal(expectedOf(files));
    });
  }
});
