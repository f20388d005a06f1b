import { temporaryFolder } from '../../dist/isolate/children.js';
import { filesIn } from '../../dist/isolate/temporary-files.js';
import { seededRandom } from '../random.mjs';
import { PRINTING } from './printing.mjs';
import { record, startLibrary } from './recorder.mjs';
import { SCANNING } from './scanning.mjs';
import { STREAMS } from './streams.mjs';
import { STRINGS } from './strings.mjs';

const BATCH = 200;

/** By `dialect/function`: its script, and its weight, which is its share of a run. */
export const TOPICS = new Map(
  [...PRINTING, ...SCANNING, ...STRINGS, ...STREAMS].flatMap(({ names, ...group }) =>
    names.split(' ').map((name) => [`${group.dialect}/${name}`, { name, ...group }]),
  ),
);

/** Records `count` random scripts, and yields each with its `topic` and with `files` to run it again on. */
export async function* recordAtRandom(topics, count, random) {
  const tickets = topics.flatMap((topic) => Array(TOPICS.get(topic).weight).fill(topic));
  let library = await startLibrary();
  for (let done = 0; done < count; done += BATCH) {
    const folder = temporaryFolder();
    const files = filesIn(folder.path);
    const recordOne = async (topic) => {
      const { script, name, dialect } = TOPICS.get(topic);
      return { topic, files, ...(await record(library, script(seededRandom(random.uint32()), name, dialect), files)) };
    };
    const chosen = Array.from({ length: Math.min(BATCH, count - done) }, () => random.pick(tickets));
    // Every request carries its case's memory, so scripts that leave nothing in the library can overlap.
    yield* await Promise.all(chosen.filter((topic) => !TOPICS.get(topic).hasState).map(recordOne));
    for (const topic of chosen.filter((topic) => TOPICS.get(topic).hasState)) {
      if (library.channel.ending) library = await startLibrary();
      yield await recordOne(topic);
    }
    if (library.channel.ending) library = await startLibrary();
    folder.remove();
  }
  await library.channel.close();
}
