import { LESSONS } from '../src/features/lessons/lessons';
import { EXAMPLES } from '../src/gallery/examples';
import { type App, expect, test as base } from './support/app';
import { hiddenNames, recordPainting } from './support/names';

const test = base.extend({
  async page({ page }, use) {
    await page.addInitScript(recordPainting);
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await use(page);
  },
});

const SCREENS = [
  { name: 'a laptop', viewport: { width: 1280, height: 720 } },
  { name: 'a projector', viewport: { width: 1024, height: 768 }, presents: true },
  { name: 'a phone', viewport: { width: 390, height: 844 }, isMobile: true },
];

/** The steps that are looked at, as shares of a run. */
const SHARES = [0.25, 0.5, 0.75, 1];

/** The faults at the step that is shown and, if there is a run to move in, at some later ones. */
async function faultsOfRun(app: App, title: string) {
  // On a phone, a table to fill in hides the sentence, which is still there once the run has been recorded.
  await expect(app.page.locator('.explanation')).not.toHaveText('');
  const last = (await app.slider().isVisible()) ? Number(await app.slider().getAttribute('max')) : 0;
  const found: string[] = [];
  for (const step of last > 0
    ? [undefined, ...SHARES.map((share) => Math.ceil(share * last))]
    : [undefined]) {
    if (step) await app.slider().fill(String(step));
    const { faults, count } = await hiddenNames(app.page);
    expect(count, title).toBeGreaterThan(3);
    found.push(...faults.map((fault) => `${title}, ${step ? `step ${step}` : 'as it opens'}. ${fault}`));
  }
  return found;
}

for (const { name, viewport, presents, isMobile } of SCREENS)
  test.describe(`on ${name}`, () => {
    test.use({ viewport, isMobile, hasTouch: isMobile });

    test('no example and no lesson page has a name that is cut off or covered', async ({ app, page }) => {
      test.slow();
      const present = async (isOn: boolean) => {
        if (!presents) return;
        await expect(page.getByRole('dialog')).toBeHidden();
        await page.keyboard.press('f');
        await expect(page.locator('.presenting')).toHaveCount(Number(isOn));
      };
      const found: string[] = [];
      for (const { title } of EXAMPLES) {
        await app.example(title);
        await expect(app.region('Graph').getByRole('heading')).toHaveText(title);
        await present(true);
        found.push(...(await faultsOfRun(app, title)));
        await present(false);
      }

      await app.tab('Lessons');
      await app.button(new RegExp(LESSONS[0].title)).click();
      await present(true);
      for (const { title, pages } of LESSONS)
        for (let number = 1; number <= pages.length; number++) {
          await expect(app.region('Lesson')).toContainText(new RegExp(`${title}.*${number} of`));
          found.push(...(await faultsOfRun(app, `${title}, page ${number}`)));
          await app.button(/^(Continue|Next lesson|Finish)$/).click();
        }
      expect(found).toEqual([]);
    });
  });

test('the search finds a name under a control, under a vertex, and past the edge', async ({ app, page }) => {
  const faults = async () => (await hiddenNames(page)).faults;
  const [a, b, j] = [await app.vertex('a'), await app.vertex('b'), await app.vertex('j')];
  expect(await faults()).toEqual([]);

  const style = await page.addStyleTag({
    content: `.move .zoom-buttons { position: fixed; left: ${j[0] - 5}px; top: ${j[1] - 12}px; align-self: start }`,
  });
  expect(await faults()).toEqual([expect.stringMatching(/"j" is covered by the element/)]);
  await style.evaluate((element) => element.remove());

  await app.drag(b, [a[0] + 12, a[1]]);
  await expect.poll(faults).toContainEqual('Graph: "a" is covered by a shape');

  await page.keyboard.press('End');
  for (let times = 0; times < 2; times++) await app.button('Zoom in on the tree').click();
  expect(await faults()).toContainEqual(expect.stringMatching(/^Tree decomposition: .* is cut off/));
});
