// The source as TypeScript understands it. One program gives the declarations and answers the build.
import { resolve } from 'node:path';
import ts from 'typescript';
import { isOurs } from './syntax.mjs';

/** `entries` are the files whose exports are public. Throws if the source has a type error. */
export function readSource(entries, configFile = 'tsconfig.json') {
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(configFile, {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const problems = ts.getPreEmitDiagnostics(program);
  if (problems.length > 0)
    throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
  return {
    program,
    checker: program.getTypeChecker(),
    files: program.getSourceFiles().filter(isOurs),
    entries: entries.map((path) => program.getSourceFile(resolve(path))),
  };
}
