import { posix } from 'node:path';
import ts from 'typescript';
import { typeScriptBlocks } from '../../scripts/lib/code-blocks.js';
import { root } from '../../scripts/lib/project.js';

const projectFolder = root.replaceAll('\\', '/');
const withoutExtension = (path) => posix.normalize(path).replace(/\.[jt]sx?$/, '');

function compilerOptions() {
  const { config } = ts.readConfigFile(`${projectFolder}tsconfig.dev.json`, ts.sys.readFile);
  return {
    ...ts.parseJsonConfigFileContent(config, ts.sys, projectFolder).options,
    types: ['vite/client', 'node'],
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
}

/** The nearest block above `importer`, on the same page, whose title the specifier names. */
function importedBlock(blocks, importer, specifier) {
  const wanted = withoutExtension(posix.join(posix.dirname(importer.title ?? '.'), specifier));
  return blocks.findLast(
    ({ page, line, title }) =>
      page === importer.page && line < importer.line && title && withoutExtension(title) === wanted,
  );
}

function hostFor(blocks, options) {
  const host = ts.createCompilerHost(options);
  const cache = ts.createModuleResolutionCache(projectFolder, host.getCanonicalFileName, options);
  const blockAt = (path) => blocks.find((block) => block.path === path);

  host.getCurrentDirectory = () => projectFolder;
  host.readFile = (path) => blockAt(path)?.code ?? ts.sys.readFile(path);
  host.resolveModuleNameLiterals = (literals, from, reference, _options, file) =>
    literals.map((literal) => {
      const importer = blockAt(from);
      if (importer && literal.text.startsWith('.')) {
        const block = importedBlock(blocks, importer, literal.text);
        return {
          resolvedModule: block && {
            resolvedFileName: block.path,
            extension: `.${block.extension}`,
          },
        };
      }
      const mode = ts.getModeForUsageLocation(file, literal, options);
      return ts.resolveModuleName(literal.text, from, options, host, cache, reference, mode);
    });
  return host;
}

/** Compiles the examples of `{ [page]: markdown }` against `src/`, and returns the errors. */
export function compileExamples(pages) {
  const blocks = Object.entries(pages).flatMap(([page, markdown]) =>
    typeScriptBlocks(markdown).map((block) => ({
      ...block,
      page,
      path: `${projectFolder}${page}.${block.line}.${block.extension}`,
    })),
  );
  const options = compilerOptions();
  const paths = blocks.map(({ path }) => path);
  const program = ts.createProgram(paths, options, hostFor(blocks, options));

  return blocks.flatMap(({ page, line, path }) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
      ({ start, messageText }) => {
        const pageLine = line + file.getLineAndCharacterOfPosition(start).line;
        return `${page}:${pageLine}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
      },
    );
  });
}
