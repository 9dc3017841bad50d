// Cargo's version requirements, such as `0.3`, `~1.2` and `>=1, <3`.

interface Version {
  /** A requirement may leave out the last ones. */
  readonly numbers: readonly number[];
  readonly prerelease: string | undefined;
}

function readVersion(text: string): Version {
  const [, digits = "", prerelease] = /^([\d.]*)(?:-([^+]+))?/.exec(text) ?? [];
  return { numbers: digits.split(".").filter(Boolean).map(Number), prerelease };
}

/** How a version compares with a bound, as far as the bound is written. */
function compared(version: Version, bound: Version): number {
  const differences = bound.numbers.map((number, index) => (version.numbers[index] ?? 0) - number);
  const difference = differences.find(Boolean);
  if (difference !== undefined || version.prerelease === bound.prerelease) return difference ?? 0;
  if (version.prerelease === undefined) return 1;
  if (bound.prerelease === undefined) return -1;
  return version.prerelease.localeCompare(bound.prerelease, "en", { numeric: true });
}

function meets(version: Version, operator: string, bound: Version): boolean {
  const order = compared(version, bound);
  const sharesFirst = (count: number): boolean =>
    bound.numbers.slice(0, count).every((number, index) => number === version.numbers[index]);
  if (operator === "~") return order >= 0 && sharesFirst(2);
  if (operator === "^") return order >= 0 && sharesFirst(bound.numbers.findIndex(Boolean) + 1 || 3);
  return operator.includes(order === 0 ? "=" : order < 0 ? "<" : ">");
}

export function satisfies(versionText: string, requirement: string): boolean {
  const version = readVersion(versionText);
  const comparators = requirement.split(",").map((comparator) => {
    const [, operator, text = ""] = /^\s*([<>]=?|[=~^])?\s*(\S*)/.exec(comparator)!;
    const hasWildcard = /^[\d.]*[*xX]/.test(text);
    return { operator: operator ?? (hasWildcard ? "=" : "^"), bound: readVersion(text) };
  });
  const asksForPrerelease = comparators.some(
    ({ bound }) => bound.prerelease !== undefined && bound.numbers.join() === version.numbers.join(),
  );
  if (version.prerelease !== undefined && !asksForPrerelease) return false;
  return comparators.every(({ operator, bound }) => meets(version, operator, bound));
}

export const compareVersions = (a: string, b: string): number => compared(readVersion(a), readVersion(b));
