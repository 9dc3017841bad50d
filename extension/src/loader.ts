// What VS Code's tsserver loads as the plugin "errchain". It hands each request to the project's own errchain.
// The choice is by file, since the server that formats keeps all of a workspace's files in one project.
import { createRequire } from "node:module";
import path from "node:path";
import type ts from "typescript";
import { findErrchain } from "./find-errchain.js";

type Modules = Parameters<ts.server.PluginModuleFactory>[0];
type Methods = Record<string, (...args: unknown[]) => unknown>;

/** tsserver sets a project's plugins up again, on top of the last, whenever its tsconfig changes. */
const served = new WeakSet<ts.server.Project>();

function withWarning({ typescript }: Modules, service: ts.LanguageService, text: string): ts.LanguageService {
  const warningIn = (fileName: string): ts.Diagnostic => ({
    file: service.getProgram()?.getSourceFile(fileName),
    start: 0,
    length: 0,
    code: 0,
    category: typescript.DiagnosticCategory.Warning,
    messageText: text,
  });
  return {
    ...service,
    getSemanticDiagnostics: (fileName) => [warningIn(fileName), ...service.getSemanticDiagnostics(fileName)],
  };
}

function load(modules: Modules, info: ts.server.PluginCreateInfo, folder: string): ts.LanguageService {
  try {
    // By its folder, which leads to `main`. By its name it would be the runtime.
    const plugin = createRequire(path.join(folder, "package.json"))(folder) as ts.server.PluginModuleFactory;
    return plugin(modules).create(info);
  } catch (error) {
    const [reason] = String(error).split("\n");
    const fix = 'Install it again, and run "TypeScript: Restart TS Server".';
    return withWarning(modules, info.languageService, `errchain: ${folder} does not load. ${fix} ${reason}`);
  }
}

function create(modules: Modules, info: ts.server.PluginCreateInfo): ts.LanguageService {
  const { project, languageService: plain } = info;
  if (served.has(project)) return plain;
  served.add(project);
  const loaded = new Map<string, ts.LanguageService>();

  /** A request names its file first, alone or in an object. */
  function serviceFor(subject: unknown): ts.LanguageService {
    const fileName = (subject as { fileName?: unknown } | undefined)?.fileName ?? subject;
    const folder = typeof fileName === "string" ? findErrchain(project, fileName) : undefined;
    if (folder === undefined) return plain;
    if (!loaded.has(folder)) loaded.set(folder, load(modules, info, folder));
    return loaded.get(folder)!;
  }

  const methods: Methods = {};
  for (const [name, member] of Object.entries(plain)) {
    if (typeof member === "function")
      methods[name] = (...args): unknown => (serviceFor(args[0]) as unknown as Methods)[name]!(...args);
  }
  return { ...plain, ...methods };
}

export = (modules: Modules): ts.server.PluginModule => ({ create: (info) => create(modules, info) });
