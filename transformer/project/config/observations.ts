// What a piece of work asked of the file system. Its result holds for as long as the answers do.
import { realpathSync } from "node:fs";
import path from "node:path";
import { isDirectory, isFile } from "../../system/paths.js";
import { readText } from "../../system/read-text.js";

function realpath(name: string): string {
  try {
    return realpathSync.native(name);
  } catch {
    return name;
  }
}

const QUESTIONS = { readFile: readText, fileExists: isFile, directoryExists: isDirectory, realpath };

type Question = keyof typeof QUESTIONS;
export type ObservedSystem = typeof QUESTIONS;

export interface Observation {
  readonly question: Question;
  readonly name: string;
  readonly answer?: string | boolean;
}

/** The file system, with each use of it added to `observations`. */
export function observedSystem(observations: Observation[]): ObservedSystem {
  const observe =
    <Q extends Question>(question: Q) =>
    (name: string): ReturnType<ObservedSystem[Q]> => {
      const answer = QUESTIONS[question](name);
      observations.push({ question, name, answer });
      return answer as ReturnType<ObservedSystem[Q]>;
    };
  return {
    readFile: observe("readFile"),
    fileExists: observe("fileExists"),
    directoryExists: observe("directoryExists"),
    realpath: observe("realpath"),
  };
}

export const stillHold = (observations: readonly Observation[]): boolean =>
  observations.every(({ question, name, answer }) => QUESTIONS[question](name) === answer);

/** What a watcher or a cache must track. The paths are absolute, in the platform's spelling. */
export interface ConfigDependencies {
  /** The files that were read. */
  readonly configFiles: readonly string[];
  /** The files that were looked for and not found. */
  readonly missingFiles: readonly string[];
}

export function dependenciesOf(observations: readonly Observation[]): ConfigDependencies {
  const configFiles = new Set<string>();
  const missingFiles = new Set<string>();
  for (const { question, name, answer } of observations) {
    const isMissing = question === "readFile" ? answer === undefined : question === "fileExists" && !answer;
    if (isMissing) missingFiles.add(path.resolve(name));
    else if (question === "readFile") configFiles.add(path.resolve(name));
  }
  return { configFiles: [...configFiles], missingFiles: [...missingFiles] };
}
