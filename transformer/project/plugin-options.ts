// Published declarations import this file, so it needs no types from TypeScript's package.
export interface PluginOptions {
  /** Whether reports record where they were made. The default is `true`. */
  readonly locations?: boolean;
  /** Whether the hosts that check types also run the strict checks: `true` for the first level, or `2`. The default is `false`. */
  readonly strict?: boolean | 2;
}
