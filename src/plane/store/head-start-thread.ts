// The thread of a `HeadStart`. It ends with a message if it has committed, and else with an error.
import {
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  workerData,
} from 'node:worker_threads';
import type { Assignment, Order } from './head-start';
import { run, type Steps } from './sql';
import { currentHead } from './sql-store';
import { SqliteEngine } from './sqlite-engine';

const { file, previousHash, patience, sent } = workerData as Assignment;
const parent = parentPort as MessagePort;
const engine = new SqliteEngine(file, file);

function* followOrders(): Steps<void> {
  if ((yield* currentHead()).hash !== previousHash) throw new Error('Another writer came first.');
  for (let taken = 0; ; taken++) {
    Atomics.wait(sent, 0, taken, patience);
    const order = (receiveMessageOnPort(parent)?.message ?? 'give up') as Order;
    if (order === 'give up') throw new Error('The commit did not come.');
    if (order === 'commit') break;
    yield order;
  }
  if (engine.isReplaced()) throw new Error('The file is no longer the system.');
}

try {
  // Until a page is written to the file, others can read it, as the commit's own checks must.
  engine.transactNow('read', run(`PRAGMA cache_spill = ${2 ** 31 - 1}`));
  engine.transactNow('write', followOrders());
  parent.postMessage('committed');
} finally {
  void engine.close();
}
