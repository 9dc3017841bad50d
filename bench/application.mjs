// Writes the applications in a peer's way.

const DEPTH = 5;
const range = (length) => Array.from({ length }, (_, index) => index);

/**
 * Five layers of categories, each with a function that calls the layer below.
 * A category links `fanOut` of the `width` below it, so each error is chained into as many above.
 */
export function application(peer, { width, fanOut }) {
  const { finish = (call) => call } = peer;
  const nameOf = (layer, index) => `E${layer * width + (index % width)}`;
  const linksOf = (layer, index) =>
    layer === 0 ? [] : range(fanOut).map((step) => nameOf(layer - 1, index + step));
  const categories = range(DEPTH).flatMap((layer) =>
    range(width).map((index) => ({ layer, name: nameOf(layer, index), links: linksOf(layer, index) })),
  );

  // Separate bits of the input pick the root's code, each layer's link and code, and the top category.
  const functionOf = (style, { layer, name, links }) => {
    const code = `input & ${2 << layer} ? ${name}.A : ${name}.B`;
    const cases = links.map((link, index) => [
      index,
      peer[style](`${style}${link}(input)`, name, code, index),
    ]);
    const body =
      layer === 0
        ? `const code: ${name} = ${name}.A + (input & 3); return ${peer.leaf(name, "code")};`
        : choice(`(input >> ${4 + 2 * layer} & 3) % ${fanOut}`, cases);
    return `function ${style}${name}(input: number): ${peer.type(name)} { ${body} }`;
  };
  const top = `(input >> 14 & 15) % ${width}`;
  const entryOf = (style) =>
    `export function ${style}(input: number) { ${choice(
      top,
      range(width).map((index) => [index, `return ${finish(`${style}${nameOf(DEPTH - 1, index)}(input)`)};`]),
    )} }`;

  const asked = range(DEPTH).map((layer) => nameOf(layer, 0));
  return [
    peer.header,
    ...categories.map(({ name, links }) => peer.define(name, links)),
    ...["wrap", "propagate"].flatMap((style) => [
      ...categories.map((category) => functionOf(style, category)),
      entryOf(style),
    ]),
    `const readOutcome: (outcome: never, top: number) => unknown = ${peer.read};`,
    `export const read = (outcome: never, input: number) => readOutcome(outcome, ${(DEPTH - 1) * width} + ${top});`,
    ...(peer.causedBy
      ? [
          `export const causes = (error: Fault) => ${asked.map((name) => `(${peer.causedBy(name, "B")} ? 1 : 0)`).join(" + ")};`,
          `export const codes = (error: Fault) => ${asked.map((name) => `(${peer.codeOf(name)} ?? 4)`).join(" + ")};`,
        ]
      : []),
  ].join("\n");
}

/**
 * One cause with many steps: four categories each chain the same error under all their sixteen codes, from
 * a call of its own for each category.
 */
export function manySteps(peer) {
  const { finish = (call) => call } = peer;
  const members = [..."ABCDEFGHIJKLMNOP"];
  const above = range(4).map((index) => `E${index + 1}`);
  const leaf = `function leaf(input: number): ${peer.type("E0")} { return ${peer.leaf("E0", "E0.A")}; }`;
  const functionOf = (name) =>
    `function wrap${name}(input: number): ${peer.type(name)} {
      const code: ${name} = ${name}.A + (input & 15); ${peer.wrap("leaf(input)", name, "code", 0)} }`;
  const cases = above.map((name, index) => [index, `return ${finish(`wrap${name}(input)`)};`]);
  return [
    peer.header,
    peer.define("E0", []),
    ...above.map((name) => peer.define(name, ["E0"], members)),
    leaf,
    ...above.map(functionOf),
    `export function wrap(input: number) { ${choice("input >> 4 & 3", cases)} }`,
    `const readOutcome: (outcome: never, top: number) => unknown = ${peer.read};`,
    "export const read = (outcome: never, input: number) => readOutcome(outcome, 1 + (input >> 4 & 3));",
  ].join("\n");
}

function choice(selector, cases) {
  if (cases.length === 1) return cases[0][1];
  return `switch (${selector}) { ${cases.map(([value, body], index) => `${index === cases.length - 1 ? "default" : `case ${value}`}: { ${body} }`).join(" ")} }`;
}
