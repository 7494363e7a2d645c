import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const ROOT = join(__dirname, "../..");

/** The compiler's errors in a file that imports the library from its source, by line from 0. */
export function typeErrors(source: string): Map<number, string> {
  const name = join(ROOT, "test/virtual.ts").replaceAll("\\", "/");
  const options: ts.CompilerOptions = {
    strict: true,
    noErrorTruncation: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    paths: { "implicit-time": [join(ROOT, "src/entries/index.ts")] },
  };
  const host = ts.createCompilerHost(options);
  const readFile = host.readFile.bind(host);
  host.readFile = (file) => (file === name ? source : readFile(file));
  const program = ts.createProgram(
    [name, ...readdirSync(join(ROOT, "types")).map((file) => join(ROOT, "types", file))],
    options,
    host,
  );
  const file = program.getSourceFile(name)!;
  return new Map(
    [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => [
        file.getLineAndCharacterOfPosition(start!).line,
        ts.flattenDiagnosticMessageText(messageText, "\n"),
      ],
    ),
  );
}
