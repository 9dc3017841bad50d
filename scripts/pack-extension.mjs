// Packs extension/ as dist/errchain.vsix: a zip of the extension's files, and two that describe them.
import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { buildSync } from "esbuild";
import { zipSync } from "fflate";

const root = path.dirname(import.meta.dirname);
const read = (name) => readFileSync(path.join(root, name));

const manifest = {
  ...JSON.parse(read("extension/package.json")),
  version: JSON.parse(read("package.json")).version,
};

function bundled(name) {
  const options = { absWorkingDir: root, bundle: true, platform: "node", target: "node20", write: false };
  return buildSync({ ...options, external: ["vscode"], entryPoints: [`extension/src/${name}`] })
    .outputFiles[0].contents;
}

const CONTENT_TYPES = `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript" />
  <Default Extension=".json" ContentType="application/json" />
  <Default Extension=".txt" ContentType="text/plain" />
  <Default Extension=".vsixmanifest" ContentType="text/xml" />
</Types>
`;

const VSIX_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${manifest.version}" Publisher="${manifest.publisher}" />
    <DisplayName>${manifest.displayName}</DisplayName>
    <Description>${manifest.description}</Description>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code" /></Installation>
  <Dependencies />
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true" />
  </Assets>
</PackageManifest>
`;

const grammars = readdirSync(path.join(root, "extension/syntaxes")).map(
  (name) => `extension/syntaxes/${name}`,
);

const files = {
  "[Content_Types].xml": Buffer.from(CONTENT_TYPES),
  "extension.vsixmanifest": Buffer.from(VSIX_MANIFEST),
  "extension/package.json": Buffer.from(JSON.stringify(manifest, null, 2)),
  "extension/LICENSE.txt": read("LICENSE"),
  "extension/main.js": bundled("main.ts"),
  // Under the name in a tsconfig's entry, so that tsserver takes the two for one plugin.
  "extension/node_modules/errchain/index.js": bundled("loader.ts"),
  ...Object.fromEntries(grammars.map((name) => [name, read(name)])),
};

// With a fixed date, the same sources give the same bytes.
writeFileSync(path.join(root, "dist/errchain.vsix"), zipSync(files, { mtime: new Date(2000, 0) }));
