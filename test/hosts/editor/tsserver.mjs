// A client for a real tsserver process.
import { spawn } from "node:child_process";
import path from "node:path";
import { createInterface } from "node:readline";
import { positionOf } from "../../support/project.mjs";

export class TsServer {
  #waiting = new Map();
  #texts = new Map();
  #requests = 0;

  constructor(folder, command = ["node_modules/typescript/lib/tsserver.js"]) {
    this.folder = folder;
    const args = [...command, "--disableAutomaticTypingAcquisition"];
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
  open(name, text = this.folder.read(name), projectRootPath = undefined) {
    this.#texts.set(name, text);
    const opened = { file: this.folder.path(name), fileContent: text, projectRootPath };
    return this.request("updateOpen", { openFiles: [opened] });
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

  /** errchain's fixes for a file's first error, by title. Each is the new text of the files that it changes. */
  async fixes(name) {
    const file = this.folder.path(name);
    const [{ start, end, code }] = await this.request("semanticDiagnosticsSync", { file });
    const range = {
      file,
      startLine: start.line,
      startOffset: start.offset,
      endLine: end.line,
      endOffset: end.offset,
    };
    const fixes = await this.request("getCodeFixes", { ...range, errorCodes: [code] });
    const textOf = ({ fileName, textChanges }) => {
      const changed = path.relative(this.folder.dir, fileName).replaceAll(path.sep, "/");
      return [changed, this.edited(changed, textChanges)];
    };
    return Object.fromEntries(
      fixes
        .filter(({ fixName }) => fixName.startsWith("errchain."))
        .map(({ description, changes }) => [description, Object.fromEntries(changes.map(textOf))]),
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
