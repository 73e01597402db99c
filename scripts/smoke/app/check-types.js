// As `tsc`, with `skipLibCheck` for every package but this library, which takes far less time.
import ts from 'typescript';

const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
const host = ts.createCompilerHost(options);
const program = ts.createProgram(fileNames, options, host);
const isChecked = ({ fileName }) => !/node_modules\/(?!bootstrap-form-kit\/dist\/)/.test(fileName);

const diagnostics = [
  ...errors,
  ...program.getOptionsDiagnostics(),
  ...program.getSyntacticDiagnostics(),
  ...program.getGlobalDiagnostics(),
  ...program
    .getSourceFiles()
    .filter(isChecked)
    .flatMap((file) => [
      ...program.getSemanticDiagnostics(file),
      ...program.getDeclarationDiagnostics(file),
    ]),
];

console.log(ts.formatDiagnostics(diagnostics, host));
process.exitCode = diagnostics.length > 0 ? 1 : 0;
