// Vue and Svelte components, and what they print.
import { positionOf } from "../../support/project.mjs";

const category = (at, name) => `${at("@errorCategory()")}
enum ${name} {
  /** Water is low */
  Dry,
  ${at('@error("{variant} at {}", level)')}
  Stuck,
}`;

export const IMPORTS = `import { fail, orReturn, type Result } from "errchain";
import { context, render } from "errchain/report";`;

export const logic = (name) => `function pump(): Result<number, ${name}> {
  const value = orReturn(level > 9 ? level : fail(${name}.Stuck));
  return value + 1;
}
const text: string = render(context(pump(), "cannot pump"), "chain");
console.log(text);`;

/** Each framework's components: one with a lone script, and one whose category is in the script of its module. */
export const FRAMEWORKS = {
  Vue: {
    config: (plugins) => `import errchain from "errchain/vite";
      import framework from "@vitejs/plugin-vue";
      export default { plugins: [${plugins.replace("FRAMEWORK", "framework()")}] };`,
    main: 'import { createApp } from "vue";\nimport App from "./App.vue";\ncreateApp(App).mount("#app");',
    server: `import { createSSRApp } from "vue";
      import { renderToString } from "vue/server-renderer";
      import App from "./App.vue";
      await renderToString(createSSRApp(App));`,
    components: (at) => ({
      "src/App.vue": `<template>
  <!-- <script lang="ts">fail(errchain)</script> -->
  <pre>{{ text }} {{ Pump.Stuck }}</pre>
  <Part />
</template>

<script setup lang="ts" generic="T extends Array<string>">
${IMPORTS}
import Part from "./Part.vue";
const level = 3;
${category(at, "Pump")}
${logic("Pump")}
</script>
`,
      "src/Part.vue": `<script lang="ts">
${IMPORTS}
const level = 4;
${category(at, "Valve")}
</script>
<template><i>part</i></template>
<script setup lang="ts">
${logic("Valve")}
</script>
<style scoped>i { color: red }</style>
`,
    }),
  },
  Svelte: {
    config: (plugins) => `import errchain from "errchain/vite";
      import { svelte, vitePreprocess } from "@sveltejs/vite-plugin-svelte";
      const framework = svelte({ configFile: false, preprocess: vitePreprocess({ script: true }) });
      export default { plugins: [${plugins.replace("FRAMEWORK", "framework")}] };`,
    main: 'import { mount } from "svelte";\nimport App from "./App.svelte";\nmount(App, { target: document.body });',
    server: 'import { render } from "svelte/server";\nimport App from "./App.svelte";\nrender(App).body;',
    components: (at) => ({
      "src/App.svelte": `<!-- <script lang="ts">fail(errchain)</script> -->
<pre>{text} {Pump.Stuck}</pre>
<Part />

<script lang="ts" generics="T extends Array<string>">
${IMPORTS}
import Part from "./Part.svelte";
const level = 3;
${category(at, "Pump")}
${logic("Pump")}
</script>
`,
      "src/Part.svelte": `<script module lang="ts">
${IMPORTS}
const level = 4;
${category(at, "Valve")}
</script>
<i>part</i>
<script lang="ts">
${logic("Valve")}
</script>
<style>i { color: red }</style>
`,
    }),
  },
};

export function report(components, name, cause) {
  const { line, column } = positionOf(components[name], "context(pump");
  return `cannot pump\n  at ${name}:${line}:${column}\n\nCaused by:\n  0: ${cause}\n`;
}

export function expectedOf(components) {
  const [app, part] = Object.keys(components);
  return report(components, app, "Pump(1): Stuck at 3") + report(components, part, "Valve(1): Stuck at 4");
}
