// A client for a language server on standard input and output.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";

const CAPABILITIES = {
  workspace: { applyEdit: true },
  textDocument: {
    publishDiagnostics: {},
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "refactor"] } } },
  },
};

export class LanguageClient {
  /** What the server last sent unasked, by method. */
  received = {};
  #waiting = new Map();
  #unread = Buffer.alloc(0);

  constructor(folder, args) {
    this.folder = folder;
    this.child = spawn(folder.toolchain.node, args, { cwd: folder.dir, stdio: ["pipe", "pipe", "ignore"] });
    this.child.stdout.on("data", (data) => this.#read(data));
  }

  #read(data) {
    this.#unread = Buffer.concat([this.#unread, data]);
    const [header, length] = /^Content-Length: (\d+)\r\n(?:.+\r\n)*\r\n/.exec(this.#unread) ?? [];
    const end = header?.length + Number(length);
    if (!header || this.#unread.length < end) return;
    const message = JSON.parse(this.#unread.subarray(header.length, end));
    this.#unread = this.#unread.subarray(end);
    if (!message.method) this.#waiting.get(message.id)(message);
    else this.received[message.method] = message.params;
    const result = message.method === "workspace/applyEdit" ? { applied: true } : null;
    if (message.method && "id" in message) this.#send({ id: message.id, result });
    this.#read(Buffer.alloc(0));
  }

  #send(message) {
    const text = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.child.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  }

  async request(method, params) {
    const id = this.#waiting.size;
    this.#send({ id, method, params });
    const { result, error } = await new Promise((resolve) => this.#waiting.set(id, resolve));
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }

  async initialize(initializationOptions) {
    const rootUri = pathToFileURL(this.folder.dir).href;
    await this.request("initialize", {
      processId: process.pid,
      rootUri,
      capabilities: CAPABILITIES,
      initializationOptions,
    });
    this.#send({ method: "initialized", params: {} });
  }

  /** Gives the document's identifier. */
  open(name) {
    const uri = pathToFileURL(this.folder.path(name)).href;
    const textDocument = { uri, languageId: "typescript", version: 1, text: this.folder.read(name) };
    this.#send({ method: "textDocument/didOpen", params: { textDocument } });
    return { uri };
  }

  async stop() {
    await this.request("shutdown");
    this.#send({ method: "exit" });
    this.child.stdin.end();
    await once(this.child, "exit");
  }
}

export function withEdits(text, edits) {
  const lines = text.split(/(?<=\n)/);
  const offsetOf = ({ line, character }) => lines.slice(0, line).join("").length + character;
  return edits
    .toSorted((a, b) => offsetOf(a.range.start) - offsetOf(b.range.start))
    .reduceRight(
      (rest, { range, newText }) =>
        rest.slice(0, offsetOf(range.start)) + newText + rest.slice(offsetOf(range.end)),
      text,
    );
}
