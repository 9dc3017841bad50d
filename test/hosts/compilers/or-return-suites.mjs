import { PLUGIN, tsconfig } from "../../support/project.mjs";
import { TsServer } from "../editor/tsserver.mjs";

/** The errors of the project that `describeOrReturnOracle` makes, as the editor shows them. */
export async function errorsInEditor(folder) {
  const server = new TsServer(
    folder.write({ "tsconfig.json": tsconfig({ plugins: [{ ...PLUGIN, name: "errchain" }] }) }),
  );
  const errors = [];
  try {
    for (const name of ["src/world.ts", "src/plain.ts", "src/real.ts", "src/same.ts"]) {
      await server.open(name);
      errors.push(...(await server.errors(name)));
    }
  } finally {
    server.child.kill();
  }
  return errors.join("\n");
}
