import { once } from "node:events";
import { chain, fail } from "errchain";
import { context, render, report } from "errchain/report";
import { datagramOf, startDevice } from "./device.js";
import { BusError, DeviceError } from "./errors.js";
import { failureOf } from "./host.js";

const devices = {
  gyro: await startDevice(datagramOf(chain(BusError.Timeout, DeviceError.SelfTest))),
  lamp: await startDevice(datagramOf(fail(DeviceError.LowBattery))),
  pump: await startDevice(Buffer.from("oops!")),
  valve: await startDevice(Buffer.from([9, 0, 0, 0])),
  fan: await startDevice(Buffer.alloc(4)),
};
const ports = Object.entries(devices).map(([name, socket]) => ({ name, port: socket.address().port }));

const { fan: unplugged, ...running } = devices;
await once(unplugged.close(), "close");

const failures = await Promise.all(
  ports.map(async ({ name, port }) => context(await failureOf(port), "device failed", { fields: { name } })),
);
console.log(render(report(`${failures.length} devices failed`, { causes: failures }), "tree"));
for (const socket of Object.values(running)) socket.close();
