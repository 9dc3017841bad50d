//! The device's errors. `errchain import firmware -o src/errors.ts` gives them to the host.
use embedded_error_chain::prelude::*;

#[derive(Clone, Copy, ErrorCategory)]
#[repr(u8)]
pub enum BusError {
    /// No reply on the bus
    Timeout,
}

#[derive(Clone, Copy, ErrorCategory)]
#[error_category(links(BusError))]
#[repr(u8)]
pub enum DeviceError {
    /// The self-test failed
    SelfTest,
    /// The battery is low
    LowBattery,
}
