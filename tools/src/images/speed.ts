// Renders the tables of tasks by dialects from a results.json as docs/images/speed.png.
import { pageReport } from '../../../bench/dist/report/page/document.js';
import { shapeOf } from '../../../bench/dist/report/speed.js';
import { readResults } from '../../../bench/dist/report/stored.js';
import type { Results } from '../../../bench/dist/results.js';
import { main } from '../../../conformance/dist/command/main.js';
import { UsageError } from '../../../conformance/dist/usage-error.js';
import { takePicture } from './picture.js';

const USUAL_SHAPES = ['16B/ascii/bytes', '1KiB/ascii/bytes'];

function read(path: string | undefined): Results {
  if (!path) throw new UsageError(`name a results.json, and then any inputs to show, such as ${USUAL_SHAPES[0]}`);
  try {
    return readResults(path);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

await main('speed', async ([file, ...chosen]) => {
  const results = read(file);
  const shapes = chosen.length > 0 ? chosen : USUAL_SHAPES;
  const absent = shapes.find((shape) => !results.rows.some((row) => shapeOf(row) === shape));
  if (absent) throw new UsageError(`${file} has no task on ${absent}`);

  const rows = results.rows.filter((row) => shapes.includes(shapeOf(row) ?? ''));
  await takePicture('speed.png', pageReport({ ...results, rows }), async (page, path) => {
    // A picture has no switches, so its tables stand one under the other.
    await page.addStyleTag({
      content: `nav, #switches, .contestants, [data-shape]:not(:last-child) .shades { display: none; }
        #tasks { margin: 0 -1rem; padding: 1rem; } #tasks [data-shape] { display: block !important; margin-top: .75rem; }`,
    });
    await page.locator('#tasks').screenshot({ path });
  });
  return 0;
});
