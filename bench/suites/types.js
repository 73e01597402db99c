import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/lib/project.js';
import { formatNumber, table } from '../markdown.js';

const CONTROL_COUNT = 500;
const GROUP_SIZE = 10;
const MAX_INSTANTIATIONS = 150_000;
const MAX_ERROR_LENGTH = 400;
const MISSPELT_NAME = 'feild4';

const CONTROLS = [
  (name) => `f.text('${name}', 'Text', { required: true, rules: [f.minLength(3)] })`,
  (name) => `f.integer('${name}', 'Integer', { rules: [f.between(1, 9)] })`,
  (name) => `f.select('${name}', 'Select', { items: ['a', 'b', '${name}'], required: true })`,
  (name) => `f.date('${name}', 'Date')`,
  (name) => `f.checkbox('${name}', 'Checkbox')`,
];

/** A definition in groups, one of them under a condition on `checkboxName`, and its values in use. */
function source(checkboxName) {
  const controls = Array.from({ length: CONTROL_COUNT }, (_, index) =>
    CONTROLS[index % CONTROLS.length](`field${index}`),
  );
  const groups = [];
  while (controls.length > 0) groups.push(`f.group('Group', [${controls.splice(0, GROUP_SIZE)}])`);
  const conditional = `f.when(f.is('${checkboxName}', true), [${groups.pop()}])`;
  return `
    import * as f from 'bootstrap-form-kit';
    const form = f.defineForm([${groups}, ${conditional}]);
    declare const values: f.Values<typeof form>;
    export const text: string = values.field0;
    // @ts-expect-error Inference must not have given up.
    export const wrong: string = values.field1;`;
}

const COMPILER_OPTIONS = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  types: [],
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
};

function check(text) {
  // In the root, the package's name resolves to its own `exports`. Nothing is written there.
  const fileName = join(root, 'large-form.ts').replaceAll('\\', '/');
  const host = ts.createCompilerHost(COMPILER_OPTIONS);
  host.readFile = (path) => (path === fileName ? text : ts.sys.readFile(path));
  const program = ts.createProgram([fileName], COMPILER_OPTIONS, host);
  const errors = program
    .getSemanticDiagnostics(program.getSourceFile(fileName))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  return { errors, instantiations: program.getInstantiationCount() };
}

export function types() {
  const { errors, instantiations } = check(source('field4'));
  if (errors.length > 0) throw new Error(`The definition does not compile:\n${errors.join('\n')}`);
  const [error = ''] = check(source(MISSPELT_NAME)).errors;
  const named = error.includes(MISSPELT_NAME);

  return {
    markdown: [
      table(
        [`TypeScript ${ts.version}`, 'Instantiations'],
        [[`A definition of ${CONTROL_COUNT} controls`, formatNumber(instantiations)]],
      ),
      `The error for the misspelt name \`${MISSPELT_NAME}\` in that definition:`,
      ['```text', error, '```'].join('\n'),
    ].join('\n\n'),
    targets: [
      {
        target: `Types, ${CONTROL_COUNT} controls: under ${formatNumber(MAX_INSTANTIATIONS)} instantiations`,
        result: formatNumber(instantiations),
        met: instantiations < MAX_INSTANTIATIONS,
      },
      {
        target: `A misspelt name: an error of at most ${MAX_ERROR_LENGTH} characters that shows it`,
        result: `${formatNumber(error.length)} characters, ${named ? 'shown' : 'not shown'}`,
        met: named && error.length <= MAX_ERROR_LENGTH,
      },
    ],
  };
}
