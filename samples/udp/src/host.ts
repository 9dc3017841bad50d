import { createSocket } from "node:dgram";
import { once } from "node:events";
import { fromBits, orReturn } from "errchain";
import { attempt, context, report, type Report } from "errchain/report";
import { LOOPBACK } from "./device.js";
import { DeviceError } from "./errors.js";

const REPLY_TIMEOUT_MS = 2000;

async function poll(port: number): Promise<Buffer> {
  const socket = createSocket("udp4");
  try {
    socket.connect(port, LOOPBACK, () => socket.send("?"));
    const [datagram] = (await once(socket, "message", { signal: AbortSignal.timeout(REPLY_TIMEOUT_MS) })) as [
      Buffer,
    ];
    return datagram;
  } finally {
    socket.close();
  }
}

/** What the device says is wrong with it, or why the host cannot tell. */
export async function failureOf(port: number): Promise<Report> {
  const datagram = orReturn(context(await attempt(poll(port)), "no answer"));
  if (datagram.length !== 4) return report("malformed datagram", { fields: { bytes: datagram.length } });
  // A decoded error is a failure too, so it is wrapped inside `attempt`, apart from a word that is refused.
  const { error } = orReturn(
    context(
      attempt(() => ({ error: fromBits(DeviceError, datagram.readUInt32LE()) })),
      "malformed datagram",
    ),
  );
  return report(error);
}
