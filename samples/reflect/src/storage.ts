export enum Durability {
  Memory,
  Disk,
}

/** @errorCategory({ name: "disk" }) */
export enum DiskError {
  /** No space is left */
  Full,
  ReadOnly,
}

/** @errorCategory(DiskError) */
export enum StoreError {
  /** The record was not saved */
  WriteFailed,
}
