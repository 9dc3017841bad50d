export interface PluginOptions {
  /** Whether reports record where they were made. The default is `true`. */
  readonly locations?: boolean;
}
