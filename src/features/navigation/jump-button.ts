import type { Feed } from '../../feed/feed.js';
import { timingOf } from './destination.js';
import type { Jumps } from './jumps.js';

/**
 * What the jump button does. An app that only pages still gets a button that goes as far as it can.
 * Only asking tells which kind it is, since a listener can be added unseen.
 */
export async function glideToNewest({ requests }: Feed, jumps: Jumps): Promise<void> {
  const timing = timingOf({ behavior: 'smooth' });
  const earlier = requests.latest('load-newest');
  await jumps.go({ edge: 'newer', loads: true }, timing);
  const request = requests.latest('load-newest');
  if (request !== earlier && request?.wasMissed && !jumps.isUnderWay) {
    await jumps.go({ edge: 'newer' }, timing);
  }
}
