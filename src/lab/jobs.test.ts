import { expect, test } from 'vitest';
import { fakePool, openTab, tick } from '../testing/lab';
import { createLab } from './lab';

const breaks = () => {
  throw new Error('Out of order.');
};

test.each([
  ['onDone', { work: async () => 1, onDone: breaks }],
  ['onFail', { work: () => Promise.reject(new Error('No answer.')), onFail: breaks }],
])("an exception in a job's %s is shown, and the job counts as failed", async (_, job) => {
  const { storage } = (await openTab()).lab;
  const features = [{ id: 'test', jobs: () => [{ id: 'job', needs: [], ...job }] }];
  const lab = createLab({ pool: fakePool(), storage, features });
  await tick();
  expect(lab.state.notices).toMatchObject([{ kind: 'error', details: ['Out of order.'] }]);
  expect(lab.state.jobs.get('job')).toMatchObject({ status: 'failed' });
});
