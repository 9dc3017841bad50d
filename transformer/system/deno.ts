export const IS_DENO = "deno" in process.versions;

/** Deno's `compilerOptions` are a tsconfig's, under these names. */
export const DENO_CONFIGS: readonly string[] = ["deno.json", "deno.jsonc"];
