// Compares the built declarations with the reports in api/, or rewrites those with --update.
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './lib/commands.js';
import { entryPoints, root } from './lib/project.js';

const update = process.argv.includes('--update');
const reportFolder = join(root, 'api');

function configFor({ specifier, types }) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'ES2022', module: 'NodeNext', strict: true, types: [] },
          files: [types],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: specifier.replace('/', '-'),
        reportFolder,
        reportTempFolder: temporaryFolder(),
        // A type that an export refers to is part of the API, whether it is exported or not.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: 'error' } } },
    },
  });
}

if (update) mkdirSync(reportFolder, { recursive: true });

// The entry points share most of their declarations, so one program reads them all.
const compilerState = CompilerState.create(configFor(entryPoints[0]), {
  additionalEntryPoints: entryPoints.map(({ types }) => types),
});

for (const entryPoint of entryPoints) {
  const { succeeded, apiReportChanged } = Extractor.invoke(configFor(entryPoint), {
    compilerState,
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback(message) {
      // Its own advice on a changed report names commands that this project does not have.
      message.handled = /^console-(preamble|compiler-version|api-report-(?!diff))/.test(
        message.messageId,
      );
    },
  });
  const changed = update ? 'report updated' : 'changed. If that is meant: npm run api:update';
  console.log(`${entryPoint.specifier}: ${apiReportChanged ? changed : 'unchanged'}`);
  if (!succeeded || (apiReportChanged && !update)) process.exitCode = 1;
}
