/** A package that ships its TypeScript source and does not use errchain. */
export const CODEBASE = ["rxjs@7.8.2"];
