// Gives the root package.json the packages' version, entry points and dependencies.
import { updateOrCheck } from '../generated-file.js';
import { listPackages, ROOT, readManifest } from '../packages.js';
import { mirroredFields } from './manifest.js';

const manifest = { ...readManifest(ROOT), ...mirroredFields(listPackages()) };
updateOrCheck('manifest', 'package.json', `${JSON.stringify(manifest, null, 2)}\n`);
