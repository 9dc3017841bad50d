// What a host asks before it loads the expander.

/** TypeScript source, and no declaration file. */
export const isExpandable = (fileName: string): boolean =>
  /\.[cm]?ts$|\.tsx$/.test(fileName) && !/\.d\.(?:[cm]?ts|[^./\\]+\.ts)$/.test(fileName);

/** All that a file which does not use errchain costs. */
export const mayUseErrchain = (source: string): boolean =>
  source.includes("errchain") || source.includes("@error");
