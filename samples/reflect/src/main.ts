// Lists a module's error codes as a framework would: through reflect-metadata, knowing no enum by name.
import "errchain/reflect";
import type { ErrorCategory } from "errchain";
import * as storage from "./storage.js";

for (const exported of Object.values(storage)) {
  const category = Reflect.getMetadata("errchain:category", exported) as ErrorCategory | undefined;
  if (!category) continue;
  console.log(
    `${category.NAME}, caused by: ${category.links.map((link) => link?.NAME).join(", ") || "nothing"}`,
  );
  for (const { name, code } of category.variants) console.log(`  ${code} ${name}: ${category.debug(code)}`);
}
