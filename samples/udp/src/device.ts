import { createSocket, type Socket } from "node:dgram";
import { once } from "node:events";
import type { ChainError } from "errchain";
import type { DeviceError } from "./errors.js";

export const LOOPBACK = "127.0.0.1";

/** An error on the wire: its word, little-endian. */
export function datagramOf(error: ChainError<DeviceError>): Buffer {
  const datagram = Buffer.alloc(4);
  datagram.writeUInt32LE(error.bits);
  return datagram;
}

/** A simulated device, which answers each poll with one datagram. */
export async function startDevice(reply: Buffer): Promise<Socket> {
  const socket = createSocket("udp4");
  socket.on("message", (_poll, host) => socket.send(reply, host.port, host.address));
  await once(socket.bind(0, LOOPBACK), "listening");
  return socket;
}
