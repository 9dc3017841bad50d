import type { Advice, Project } from "./project.js";

/** Double quotes are the kind that every shell has, and a POSIX one still expands a few characters in them. */
function asArgument(file: string): string {
  if (/^[\w@+./:-]+$/.test(file)) return file;
  const isExpanded = process.platform !== "win32" && /["$`!]/.test(file);
  return isExpanded ? `'${file.replaceAll("'", String.raw`'\''`)}'` : `"${file}"`;
}

/** No file of the project shows whether the extension is installed, so this is always said. */
export function editorAdvice(project: Project): Advice {
  const extension = project.fileOfErrchain("dist/errchain.vsix");
  if (extension.includes(".zip/"))
    return {
      topic: "Editor",
      text: "VS Code needs errchain's extension, which Yarn keeps in a zip file. Unpack it, and run this again:",
      lines: ["yarn unplug errchain"],
    };
  return {
    topic: "Editor",
    text: `VS Code needs errchain's extension, once on each machine. For other editors, see ${project.docs("editor.md")}`,
    lines: [`code --install-extension ${asArgument(extension)}`],
  };
}
