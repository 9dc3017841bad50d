// The device and the host share these, as a host shares them with its firmware.

/** @errorCategory */
export enum BusError {
  /** No reply on the bus */
  Timeout,
}

/** @errorCategory(BusError) */
export enum DeviceError {
  /** The self-test failed */
  SelfTest,
  /** The battery is low */
  LowBattery,
}
