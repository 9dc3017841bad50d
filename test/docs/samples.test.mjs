import { expect } from "chai";
import { Folder, ROOT, succeeded } from "../support/project.mjs";

describe("the samples", () => {
  const checkout = new Folder(ROOT);
  const run = (name, ...args) => checkout.node(`samples/${name}/dist/main.js`, ...args);
  before(() =>
    succeeded(
      checkout.tspc(
        "-b",
        "--force",
        ...["sensor", "worker", "reflect", "config-cli", "udp"].map((name) => `samples/${name}`),
      ),
    ),
  );

  it("sensor", () => {
    expect(succeeded(run("sensor"))).to.include("healthy: bias 128\n").and
      .include(`silent: word 0x00900111, worth a retry
Calibration(1): Too few good samples
- GyroError(1): ReadoutFailed (last readout=0xc8)
- SpiError(1): No reply from the device\n`);
  });

  it("worker", () => {
    expect(succeeded(run("worker")))
      .to.include('"81": 9\n')
      .and.include('"many": JobError(1): Cannot read the row\n- ParseError(1): The field is not a number\n');
  });

  it("reflect", () => {
    expect(succeeded(run("reflect"))).to.equal(
      "disk, caused by: nothing\n  0 Full: No space is left\n  1 ReadOnly: ReadOnly\nStoreError, caused by: disk\n  0 WriteFailed: The record was not saved\n",
    );
  });

  it("config-cli", () => {
    const configs = new Folder().write({ "good.json": { port: 80 }, "empty.json": {} });
    expect(succeeded(run("config-cli", configs.path("good.json")))).to.equal("configured for port 80\n");
    expect(run("config-cli").status).to.equal(64);
    expect(run("config-cli", configs.path("none.json")))
      .to.include({ status: 78 })
      .and.have.property("stderr")
      .that.matches(/0: cannot read the file\n.*\n {2}1: ENOENT/);
    expect(run("config-cli", configs.path("empty.json"))).to.include({
      status: 78,
      stderr: `error: CliError(14): invalid configuration path=${JSON.stringify(configs.path("empty.json"))}
  at src/main.ts:29:5

Caused by:
  0: the key is missing key="port"
       at src/main.ts:20:5

help: add "port": 8080
help: the config is a JSON object with a port\n`,
    });
  });

  it("udp", () => {
    const lines = succeeded(run("udp"))
      .trimEnd()
      .split("\n")
      .filter((line) => !line.includes(" at src/"));
    expect(lines.slice(0, -1)).to.deep.equal([
      "5 devices failed",
      '├─ device failed name="gyro"',
      "│  └─ DeviceError(0): The self-test failed",
      "│     └─ BusError(0): No reply on the bus",
      '├─ device failed name="lamp"',
      "│  └─ DeviceError(1): The battery is low",
      '├─ device failed name="pump"',
      '│  └─ malformed datagram bytes="5"',
      '├─ device failed name="valve"',
      "│  └─ malformed datagram",
      "│     └─ RangeError: errchain: 0x00000009 is not a DeviceError word: DeviceError has no code 9",
      '└─ device failed name="fan"',
      "   └─ no answer",
    ]);
    expect(lines.at(-1)).to.match(/ECONNREFUSED|ECONNRESET/);
  });
});
