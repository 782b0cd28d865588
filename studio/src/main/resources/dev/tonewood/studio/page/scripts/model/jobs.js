// Work that takes a while, and what the page says when it fails.
import { onServerEvent } from '../link/link.js';
import { changed } from './changes.js';

/** The fraction done of each job that is running. @type {Map<string, number>} */
export const jobs = new Map();

/** The line that is shown, and the job whose failure it tells of, if any. */
export const notice = { text: '', failed: false, job: '' };

/** Shows a line until it is dismissed or replaced. @param {string} text */
export function tell(text, failed = false, job = '') {
  Object.assign(notice, { text, failed, job });
  changed();
}

/** Runs a job, unless it is running. A failure is shown until the job is tried again. @param {string} name @param {() => Promise<unknown>} work */
export async function run(name, work) {
  if (jobs.has(name)) return;
  jobs.set(name, 0);
  if (notice.job === name) tell('');
  changed();
  try {
    await work();
  } catch (error) {
    tell(error instanceof Error ? error.message : `${error}`, true, name);
  } finally {
    jobs.delete(name);
    changed();
  }
}

/**
 * A job that follows a control. Calls that come while it runs make it run once more.
 * @param {string} name @param {() => Promise<unknown>} work
 */
export function following(name, work) {
  let stale = false;
  let done = Promise.resolve();
  const catchUp = async () => {
    while (stale) {
      stale = false;
      await run(name, work);
    }
  };
  return () => {
    stale = true;
    if (!jobs.has(name)) done = catchUp();
    return done;
  };
}

onServerEvent((event) => {
  if (event.type === 'failure') tell(event.message, true);
  if (event.type === 'progress' && jobs.has(event.job)) jobs.set(event.job, event.fraction);
});
