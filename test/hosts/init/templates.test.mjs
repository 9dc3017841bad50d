// From a new project, as its own tool makes it, to the sample's text.
import { readdirSync, rmSync } from "node:fs";
import { expect } from "chai";
import { Folder, succeeded } from "../../support/project.mjs";
import { PACKAGES as BUNDLERS } from "../bundlers/packages.mjs";
import { PACKAGES as RUNNERS } from "../runners/packages.mjs";
import { installed, npmInstall } from "../support/install.mjs";
import { PRINTED, SAMPLE } from "../support/sample.mjs";
import { PACKAGES } from "./packages.mjs";
import { BARE_SAMPLE, DROPPED, QUIET, expectAllSet, init, paste, script, shell } from "./user.mjs";

describe("errchain init in a new project", () => {
  const creators = installed(PACKAGES.creators);

  function create(creator, args, packages = []) {
    const parent = new Folder();
    const env = { ...QUIET, CI: "1", XDG_CONFIG_HOME: parent.dir };
    succeeded(parent.run(`${creators.dir}/node_modules/.bin/${creator}`, ["app", ...args], { env }));
    return npmInstall(new Folder(parent.path("app")), [process.env.ERRCHAIN_TARBALL, ...packages]);
  }

  function expectStrictBuild(app) {
    const { status, output } = script(app.write(DROPPED), "build");
    expect(status).to.not.equal(0);
    expect(output).to.include("src/dropped.ts(2,1): error TS77100");
    rmSync(app.path("src/dropped.ts"));
  }

  function runPage(app) {
    const bundle = readdirSync(app.path("dist/assets")).find((name) => name.endsWith(".js"));
    const page = `globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };
      await import("./dist/assets/${bundle}");`;
    return succeeded(app.node("--input-type=module", "--eval", page));
  }

  it("sets up create-vite's vanilla-ts, with nothing left to do", () => {
    const app = create("create-vite", ["--template", "vanilla-ts", "--no-interactive"]).write(SAMPLE);
    expect(init(app)).to.deep.equal({});
    expectAllSet(app);
    expectStrictBuild(app);
    succeeded(script(app, "build"));
    expect(runPage(app)).to.equal(PRINTED);
  });

  it("sets up create-vite's react-ts, whose tsconfig only has references", () => {
    const app = create("create-vite", ["--template", "react-ts", "--no-interactive"]).write(SAMPLE);
    const [importLine, plugins] = init(app).Vite;
    paste(app, "vite.config.ts", [importLine, plugins.match(/\[(.*)\]/)[1], ","], "react()]");
    app.edit("index.html", "/src/main.tsx", "/src/main.ts");
    expectStrictBuild(app);
    succeeded(script(app, "build"));
    expect(runPage(app)).to.equal(PRINTED);
  });

  it("sets up create-next-app's project: its build with either bundler, and its linter", () => {
    const args = [
      "--ts",
      "--app",
      "--empty",
      "--eslint",
      "--no-tailwind",
      "--no-agents-md",
      "--no-agent-feedback",
    ];
    const app = create(
      "create-next-app",
      [...args, "--use-npm", "--skip-install", "--disable-git"],
      BUNDLERS.next,
    );
    app.write({ ...BARE_SAMPLE, "app/page.tsx": `import "../src/main";\n${app.read("app/page.tsx")}` });
    const printed = init(app);
    paste(app, "next.config.ts", printed["Next.js"], "/* config options here */");
    paste(app, "eslint.config.mjs", printed.ESLint, "// Override default ignores");
    expectAllSet(app);
    expectStrictBuild(app);
    expect(succeeded(script(app, "build"))).to.include(PRINTED);
    expect(succeeded(script(app, "build -- --webpack"))).to.include(PRINTED);
    expect(succeeded(script(app, "lint"))).to.equal("");
  });

  it("sets up a Jest project that has no config", () => {
    const app = new Folder().write({
      ...SAMPLE,
      "package.json": { scripts: { test: "jest" } },
      "src/main.test.ts": `test("prints", () => {
        const lines: string[] = [];
        console.log = (...values) => lines.push(\`\${values.join(" ")}\\n\`);
        require("./main.js");
        process.stdout.write(lines.join(""));
      });`,
    });
    npmInstall(app, [process.env.ERRCHAIN_TARBALL, ...RUNNERS.jest, "typescript@7.1.2"]);
    app.write({ "jest.config.json": init(app).Jest.join("\n") });
    expectAllSet(app);
    expect(succeeded(shell(app, "npm test --silent"))).to.equal(PRINTED);
  });
});
