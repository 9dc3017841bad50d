import { buildApp } from "./app.js";
import { Driver } from "./driver.js";

await buildApp(new Driver(), { logger: true }).listen({
  host: "127.0.0.1",
  port: Number(process.env.PORT ?? 3000),
});
