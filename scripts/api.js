// Usage: api.js [--update]. Compares each entry point's public types with its report in api/.
import { join } from 'node:path';
import process from 'node:process';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { packages, root } from './packages.js';

const localBuild = process.argv.includes('--update');
const silent = { default: { logLevel: 'none' } };

for (const { name, folder, manifest } of packages) {
  for (const [entry, conditions] of Object.entries(manifest.exports)) {
    const types = conditions.import?.types;
    if (!types || entry === './internal') continue;
    const reportFileName = name + entry.slice(1).replace('/', '-');
    const config = ExtractorConfig.prepare({
      packageJsonFullPath: join(folder, 'package.json'),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: join(folder, types),
        newlineKind: 'lf',
        compiler: {
          overrideTsconfig: {
            compilerOptions: { module: 'nodenext', target: 'esnext', types: [] },
          },
        },
        apiReport: {
          enabled: true,
          reportFileName,
          reportFolder: join(root, 'api'),
          reportTempFolder: join(root, 'reports/api'),
          includeForgottenExports: true,
        },
        messages: {
          compilerMessageReporting: silent,
          extractorMessageReporting: silent,
          tsdocMessageReporting: silent,
        },
      },
    });
    const messageCallback = (message) => (message.handled = true);
    if (Extractor.invoke(config, { localBuild, messageCallback }).succeeded) continue;
    process.stderr.write(
      `The public API differs from api/${reportFileName}.api.md. If that is meant, run: npm run api -- --update\n`,
    );
    process.exitCode = 1;
  }
}
