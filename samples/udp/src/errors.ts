// Made by `errchain import`. To change it, edit the Rust source and import again.

/** @errorCategory */
export enum BusError {
  /** No reply on the bus */
  Timeout = 0,
}

/** @errorCategory({ links: [BusError] }) */
export enum DeviceError {
  /** The self-test failed */
  SelfTest = 0,
  /** The battery is low */
  LowBattery = 1,
}
