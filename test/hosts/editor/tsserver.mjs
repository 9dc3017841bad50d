// A client for a real tsserver process.
import { spawn } from "node:child_process";
import { createInterface } from "node:readline";
import { positionOf } from "../../support/project.mjs";

export class TsServer {
  #waiting = new Map();
  #texts = new Map();
  #requests = 0;

  constructor(folder) {
    this.folder = folder;
    const args = ["node_modules/typescript/lib/tsserver.js", "--disableAutomaticTypingAcquisition"];
    this.child = spawn(folder.toolchain.node, args, { cwd: folder.dir, stdio: ["pipe", "pipe", "inherit"] });
    createInterface({ input: this.child.stdout }).on("line", (line) => {
      const message = line.startsWith("{") ? JSON.parse(line) : {};
      if (message.type === "response") this.#waiting.get(message.request_seq)(message);
    });
  }

  async request(command, args) {
    const seq = ++this.#requests;
    this.child.stdin.write(`${JSON.stringify({ seq, type: "request", command, arguments: args })}\n`);
    const { success, message, body } = await new Promise((resolve) => this.#waiting.set(seq, resolve));
    if (!success) throw new Error(`${command}: ${message}`);
    return body;
  }

  /** Shows a file with this text, saved or not. */
  open(name, text = this.folder.read(name)) {
    this.#texts.set(name, text);
    return this.request("updateOpen", { openFiles: [{ file: this.folder.path(name), fileContent: text }] });
  }

  /** Asks about the place that `|` marks in a piece of an open file. */
  at(command, name, marked, args) {
    const { line, column } = positionOf(this.#texts.get(name), marked.replace("|", ""));
    return this.request(command, {
      file: this.folder.path(name),
      line,
      offset: column + marked.indexOf("|"),
      ...args,
    });
  }

  async errors(name) {
    const found = [];
    for (const kind of ["syntactic", "semantic"])
      found.push(...(await this.request(`${kind}DiagnosticsSync`, { file: this.folder.path(name) })));
    return found.map(
      ({ start, code, text }) => `${name}(${start.line},${start.offset}): error TS${code}: ${text}`,
    );
  }

  /** A file's text after edits from the server. */
  edited(name, edits) {
    const lines = (this.#texts.get(name) ?? this.folder.read(name)).split(/(?<=\n)/);
    const offsetOf = ({ line, offset }) => lines.slice(0, line - 1).join("").length + offset - 1;
    return edits
      .toSorted((a, b) => offsetOf(b.start) - offsetOf(a.start))
      .reduce(
        (text, { start, end, newText }) =>
          text.slice(0, offsetOf(start)) + newText + text.slice(offsetOf(end)),
        lines.join(""),
      );
  }
}
