/** Stands in for the real worker: an order's name says how to behave, and the result names the thread. */
import { parentPort, threadId } from 'node:worker_threads';

parentPort?.on('message', ({ name }) => {
  for (let done = 1; done <= 500; done++) parentPort?.postMessage({ progress: { share: done / 1000 } });
  if (name === 'exit') process.exit(1);
  if (name === 'throw') throw new Error('out of order');
  while (name === 'forever');
  parentPort?.postMessage({ result: threadId });
});
