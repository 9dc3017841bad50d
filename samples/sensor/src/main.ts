import { causedBy, chainErr, isErr, orReturn, type Result } from "errchain";
import { GyroError, initGyro, readGyro } from "./gyro.js";
import { SpiBus, SpiError } from "./spi.js";

@errorCategory({ name: "Calibration", links: [GyroError] })
enum CalibrationError {
  /** The gyro did not start */
  NoSensor,
  /** Too few good samples */
  Incomplete,
}

/** The mean of three samples taken at rest. */
function calibrate(bus: SpiBus): Result<number, CalibrationError> {
  orReturn(chainErr(initGyro(bus), CalibrationError.NoSensor));
  let sum = 0;
  for (let taken = 0; taken < 3; taken++)
    sum += orReturn(chainErr(readGyro(bus), CalibrationError.Incomplete));
  return sum / 3;
}

const boards = {
  healthy: new SpiBus(true, [126, 128, 130]),
  unwired: new SpiBus(false, []),
  silent: new SpiBus(true, [200, undefined]),
  noisy: new SpiBus(true, [127, 300]),
};

for (const [name, bus] of Object.entries(boards)) {
  const bias = calibrate(bus);
  if (isErr(bias)) {
    const advice = causedBy(bias, SpiError.Timeout) ? ", worth a retry" : "";
    console.log(`${name}: word 0x${bias.bits.toString(16).padStart(8, "0")}${advice}`);
    console.log(bias);
  } else {
    console.log(`${name}: bias ${bias}`);
  }
}
