// Elements, and talk with the server. Users' text reaches the page only as text nodes and values.
export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export async function call(route, body) {
  const response = await fetch(route, body === undefined ? {} : { method: 'POST', body }).catch(() => {
    throw new Error('fuzzylife has stopped. Start it again, and open the new address.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Thrown in place of an answer that a newer request, or the user, has made needless. */
export class Replaced extends Error {}

const lastJobs = {};
let current = null;

/** Cancels the work in hand. */
export function stop() {
  if (current?.job) call('cancel', JSON.stringify({ replaces: current.job })).catch(() => {});
  current = null;
  byId('busy').hidden = true;
}

/** Starts work, which replaces any in hand and the last result of its kind, and waits for its answer. */
export async function work(kind, route, request) {
  stop();
  const mine = {};
  current = mine;
  const bar = byId('busy').querySelector('progress');
  const show = ({ task = 'working', done, total }) => {
    byId('task').textContent = `${task[0].toUpperCase()}${task.slice(1)}…`;
    if (total > done) bar.value = done / total;
    else bar.removeAttribute('value');
    byId('busy').hidden = false;
  };
  show({});
  try {
    mine.job = (await call(route, JSON.stringify({ ...request, replaces: lastJobs[kind] }))).job;
    if (current !== mine) call('cancel', JSON.stringify({ replaces: mine.job }));
    else lastJobs[kind] = mine.job;
    while (current === mine) {
      const answer = await call(`job/${mine.job}`);
      if (current !== mine || answer.state === 'cancelled') break;
      if (answer.state === 'failed') throw new Error(answer.message);
      if (answer.state === 'done') return { ...answer, job: mine.job };
      show(answer);
    }
    throw new Replaced();
  } catch (failure) {
    throw current === mine ? failure : new Replaced();
  } finally {
    if (current === mine) {
      current = null;
      byId('busy').hidden = true;
    }
  }
}
