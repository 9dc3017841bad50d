import { spawn } from "node:child_process";
import { once } from "node:events";
import { Readable } from "node:stream";
import { expect } from "chai";
import { CLI, Folder, fixture, heapOf, succeeded } from "../support/project.mjs";

const READ = "task(3): read sensor.last of 8\n- Bus(1): No reply\n";
const UNDER = "    task(3): read sensor.last of 8\n    - Bus(1): No reply\n";
const DECODE = [CLI, "decode", "Task", "--catalog", "v1.json"];

describe("errchain decode", () => {
  const folder = new Folder().write({ "v1.json": fixture("catalog-v1.json") });
  const decode = (args, input, options) =>
    folder.run(process.execPath, [...DECODE, ...args], { input, ...options });

  it("takes --hex, underscores, and zeros that change nothing", () => {
    expect(succeeded(decode(["--hex", "00200013", "0x200013", "0020_0013"]))).to.equal(READ.repeat(3));
    expect(succeeded(decode([], "0x0020_0013,2_097_171, 2097171,2097171"))).to.equal(READ.repeat(4));
    expect(succeeded(decode([], "00000003,0"))).to.match(/^task\(3\).*\ntask\(0\).*\n$/);
  });

  it("refuses what can be read in two ways, and says how to write it", () => {
    const refusals = [
      ["00200013", "Write 0x00200013 or pass --hex for hex, or write 200013 for decimal"],
      ["2,097,171", "Write 2097171 for one, or 2 097 171 for several"],
      ["3,000,3", "one word or several?"],
      ["2\u202f097\u202f171", "Write 2097171 for one"],
      ["0020001f", "with --hex"],
      ["2.097.171", "not a word"],
    ];
    for (const [word, advice] of refusals) {
      for (const { status, stdout, stderr } of [decode([word]), decode([], word)]) {
        expect([status, stdout]).to.deep.equal([1, ""]);
        expect(stderr).to.include(advice);
      }
    }
  });

  it("refuses a catalog that is not valid UTF-8 or UTF-16", () => {
    const text = fixture("catalog-v1.json").replace("No reply", "No réply");
    for (const bytes of [
      Buffer.from(text, "latin1"),
      Buffer.from(`\uFEFF${text.replace("é", "\ud800")}`, "utf16le"),
    ]) {
      expect(folder.write({ "bad.json": bytes }).node(CLI, "decode", "Bus", "1", "--catalog", "bad.json"))
        .to.include({ status: 1, stdout: "" })
        .and.have.property("stderr")
        .that.includes("not valid UTF-8 or UTF-16");
    }
  });

  describe("--pattern", () => {
    const PATTERN = ["--hex", "--pattern", "err=(\\w+)"];

    it("puts each chain under its line, and passes every byte through", () => {
      const log = "\xff\x00boot \xc3\nerr=00200013 err=200013\r\n\nerr=9\nlast err=00200013";
      const { status, stdout, stderr } = decode(PATTERN, Buffer.from(log, "latin1"), { encoding: "latin1" });
      const crlf = UNDER.replaceAll("\n", "\r\n");
      expect(stdout).to.equal(
        `\xff\x00boot \xc3\nerr=00200013 err=200013\r\n${crlf}${crlf}\nerr=9\nlast err=00200013\n${UNDER}`,
      );
      expect([status, stderr]).to.deep.equal([
        1,
        "errchain: line 4: 9: 0x00000009 is not a task word: task has no code 9\n",
      ]);
    });

    it("takes the group named word, else the first that matched, else the whole match", () => {
      for (const pattern of ["(a|b) (?<word>\\w+)$", "x(\\d+)|b (\\w+)", "0x\\w+", "(?<=b )\\w*|^"])
        expect(succeeded(decode(["--pattern", pattern], "b 0x200013\n"))).to.equal(`b 0x200013\n${UNDER}`);
      expect(decode(["--pattern", "("], "").status).to.equal(2);
    });

    it("answers a UTF-16 log in UTF-16", () => {
      const log = "\uFEFF\u0a41\u4100 err=200013\n";
      const { stdout } = decode(PATTERN, Buffer.from(log, "utf16le"), { encoding: "utf16le" });
      expect(stdout).to.equal(log + UNDER);
    });

    it("follows a live pipe, a part of a line at a time", async () => {
      const { child, next } = folder.start(...DECODE, ...PATTERN);
      child.stdin.write("login: err=0020");
      await next(/err=0020/);
      child.stdin.write("0013\n");
      expect(await next(/No reply\n/)).to.equal(`0013\n${UNDER}`);
      child.stdin.end();
      expect(await once(child, "close")).to.deep.equal([0, null]);
    });

    it("finds each word once in a line that is larger than its heap", async () => {
      const piece = `${"x".repeat(65_521)} err=00200013 `;
      const count = 1500;
      const child = spawn(process.execPath, [...heapOf(32), ...DECODE, ...PATTERN], {
        cwd: folder.dir,
      });
      Readable.from(Array(count).fill(piece)).pipe(child.stdin);
      let size = 0;
      child.stdout.on("data", ({ length }) => (size += length));
      expect(await once(child, "close")).to.deep.equal([0, null]);
      expect(size).to.equal(count * (piece.length + UNDER.length) + 1);
    });

    it("ends quietly when its reader leaves", () => {
      const command = `yes err=200013 | "${process.execPath}" "$@" | head -n 1`;
      expect(folder.run("sh", ["-c", command, "sh", ...DECODE, ...PATTERN]).output).to.equal("err=200013\n");
    });
  });
});
