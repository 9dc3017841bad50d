export const code = 77112;
export const level = 2;

export const wrong = [
  "async function run() { try { await db.write(); »orReturn(save()); await db.commit(); } catch (thrown) { await db.rollback(); throw thrown; } }",
  'async function run() { try { await db.query("BEGIN"); use(»orReturn(count())); await db.query("COMMIT"); } catch (thrown) { await db.query("ROLLBACK"); throw thrown; } }',
  "async function run() { try { const user = findUser(); if (isErr(user)) return »user; await db.commit(); } catch (thrown) { await db.query(`rollback`).catch(use); throw thrown; } }",
  "async function run() { try { for (const id of ids) if (id < 0) return »fail(Db.NotFound); await db.commit(); } catch (thrown) { if (ok) await db.rollback(); throw thrown; } }",
  "async function run() { try { if (ok) { await db.rollback(); return; } »orReturn(save()); await db.commit(); } catch (thrown) { await db.rollback(); throw thrown; } }",
  "async function run() { try { if (ok) { await db.rollback(); throw new Error(); } »orReturn(save()); await db.commit(); } catch (thrown) { await db.rollback(); throw thrown; } }",
  "async function run() { try { try { »orReturn(save()); } finally { use(); } await db.commit(); } catch (thrown) { await db.rollback(); throw thrown; } }",
  "async function run() { try { const saved = await saveAsync(); await db.commit(); return »saved; } catch (thrown) { await db.rollback(); throw thrown; } }",
  "async function run() { try { for (const id of ids) if (id < 0) { await db.rollback(); return; } »orReturn(save()); } catch { await db.rollback(); } }",
];

export const right = [
  "async function run() { try { unwrap(save()); await db.commit(); } catch (thrown) { await db.rollback(); throw thrown; } }",
  "async function run() { try { const user = findUser(); if (isErr(user)) { await db.rollback(); return user; } await db.commit(); } catch (thrown) { await db.rollback(); throw thrown; } }",
  "async function run() { try { await db.write(); await db.commit(); orReturn(save()); return findUser(); } catch (thrown) { await db.rollback(); throw thrown; } }",
  'async function run() { try { orReturn(auth()); await db.query("BEGIN"); await db.query("COMMIT"); } catch (thrown) { await db.query("ROLLBACK"); throw thrown; } }',
  'async function run() { try { const saved = save(); await db.query(isErr(saved) ? "ROLLBACK" : "COMMIT"); return saved; } catch (thrown) { await db.rollback(); throw thrown; } }',
  "async function run() { try { const saved = save(); if (isErr(saved)) await db.rollback(); else await db.commit(); return saved; } catch (thrown) { await db.rollback(); throw thrown; } }",
  "async function run() { try { use(ids.map((id) => orReturn(title(id)))); await db.commit(); } catch (thrown) { await db.rollback(); throw thrown; } }",
  'async function run() { try { orReturn(save()); } catch (thrown) { use("rollback failed"); throw thrown; } }',
  "async function run() { try { await db.commit(); } catch { await db.rollback(); return fail(Db.Timeout); } }",
  "async function run() { let done = false; try { orReturn(save()); await db.commit(); done = true; } finally { if (!done) await db.rollback(); } }",
];
