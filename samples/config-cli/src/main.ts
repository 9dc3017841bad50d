// Usage: node dist/main.js CONFIG.json
import { readFile } from "node:fs/promises";
import { fail, orReturn } from "errchain";
import { runMain } from "errchain/node";
import { CliError, attempt, context, report, required, type Report } from "errchain/report";

interface Config {
  port: number;
}

async function loadConfig(path: string): Promise<Config | Report> {
  const text = orReturn(context(await attempt(readFile(path, "utf8")), "cannot read the file"));
  const json = orReturn(
    context(
      attempt(() => JSON.parse(text) as Partial<Config> | null),
      "the file is not JSON",
    ),
  );
  const port = orReturn(
    required(json?.port, "the key is missing", { fields: { key: "port" }, help: 'add "port": 8080' }),
  );
  return Number.isInteger(port) ? { port } : report("the port is not an integer", { fields: { port } });
}

async function main(path: string | undefined): Promise<void | Report> {
  if (path === undefined) return report(fail(CliError.Usage), { help: "give the path of a config file" });
  const loaded = await loadConfig(path);
  const config = orReturn(
    context(loaded, fail(CliError.Config), {
      fields: { path },
      help: "the config is a JSON object with a port",
    }),
  );
  console.log(`configured for port ${config.port}`);
}

await runMain(() => main(process.argv[2]));
