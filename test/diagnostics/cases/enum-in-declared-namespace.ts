export declare namespace N {
  /** @errorCategory */
  enum E { A }
}
