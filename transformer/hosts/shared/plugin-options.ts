// Published declarations import this file, so it needs no types from TypeScript's package.
export interface PluginOptions {
  /** Whether reports record where they were made. The default is `true`. */
  readonly locations?: boolean;
  /** Whether the hosts that check types also run the strict checks. The default is `false`. */
  readonly strict?: boolean;
}
