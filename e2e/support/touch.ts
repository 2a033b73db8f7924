import type { Page } from '@playwright/test';

type Place = readonly [number, number];

/** A finger reports this many places on its way from one place of a path to the next. */
const STEPS = 4;
/** How long a finger rests before it is lifted. */
const REST_MS = 120;

/**
 * Puts a finger down on the first place, moves it through the others and lifts it, with real touch events.
 * `beforeLifting` can look at the page while the finger is still down. The test needs `hasTouch`.
 */
export async function touchAlong(page: Page, path: readonly Place[], beforeLifting?: () => Promise<unknown>) {
  const device = await page.context().newCDPSession(page);
  const send = (type: 'touchStart' | 'touchMove', x: number, y: number) =>
    device.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
  await send('touchStart', ...path[0]);
  for (const [i, [x, y]] of path.slice(1).entries()) {
    const [fromX, fromY] = path[i];
    for (let step = 1; step <= STEPS; step++)
      await send('touchMove', fromX + ((x - fromX) * step) / STEPS, fromY + ((y - fromY) * step) / STEPS);
  }
  await beforeLifting?.();
  // A finger that is lifted at speed starts a fling, and the browser takes the next tap as the end of that fling.
  await page.waitForTimeout(REST_MS);
  await device.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await device.detach();
}

/** The same stroke with the mouse. */
export async function mouseAlong(page: Page, path: readonly Place[], beforeLifting?: () => Promise<unknown>) {
  await page.mouse.move(...path[0]);
  await page.mouse.down();
  for (const place of path.slice(1)) await page.mouse.move(...place, { steps: STEPS });
  await beforeLifting?.();
  await page.mouse.up();
}
