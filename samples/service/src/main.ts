import { PGlite } from "@electric-sql/pglite";
import { buildApp } from "./app.js";
import { SCHEMA } from "./db.js";

const db = new PGlite();
await db.exec(SCHEMA);
await buildApp(db, { logger: true }).listen({ host: "127.0.0.1", port: Number(process.env.PORT ?? 3000) });
