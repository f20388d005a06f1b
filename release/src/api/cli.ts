// Writes a snapshot of each package's public declarations to release/api/.
import { updateOrCheck } from '../generated-file.js';
import { listPackages } from '../packages.js';
import { renderSnapshot } from './snapshot.js';

for (const published of listPackages()) {
  updateOrCheck('api', `release/api/${published.id}.txt`, renderSnapshot(published));
}
