export const code = 77114;
export const level = 2;

export const wrong = [
  "response.status(503).json(»dbError);",
  "const user = attempt(plain, fail(Db.Timeout)); if (isErr(user)) response.json({ error: »user });",
  'response.send(»report("no"));',
  "const body = { errors: [dbError] }; response.json(»body);",
  "response.json(»dbError.toJSON()); response.send(JSON.stringify({ error: »dynError }));",
  "response.json({ ...»dbError });",
  "response.json(»withData); ctx.body = { error: »withData };",
  "const text = JSON.stringify(»dbError); response.send(text);",
];

export const right = [
  "response.json({ message: dbError.message, bits: dbError.bits });",
  "response.json(match(dbError).on(Db, ({ message }) => ({ message })).exhaustive());",
  "logger.info(dbError); logger.info(JSON.stringify(dbError));",
  'app.get("/", (request, reply, next) => next(dbError.toError()));',
  "response.json(toWire(withData)); response.json({ code: withData.codeName, text: withData.codeText });",
];
