import type { Page } from '@playwright/test';

/**
 * Runs in the page before the app. Each canvas then keeps a list of the boxes and texts that were painted on it
 * since it was last cleared, in order and in its own pixels.
 */
export function recordPainting() {
  const brush = CanvasRenderingContext2D.prototype;
  const watch = (method, note) => {
    const original = brush[method];
    brush[method] = function (...values) {
      note(this, ...values);
      return original.apply(this, values);
    };
  };
  const placed = (pen, x, y, w, h, radius = 0) => {
    const { a, e, f } = pen.getTransform();
    return { x: a * x + e, y: a * y + f, w: a * w, h: a * h, radius: a * radius };
  };
  watch('clearRect', (pen) => (pen.canvas.painted = []));
  watch('beginPath', (pen) => (pen.box = undefined));
  watch('roundRect', (pen, ...box) => (pen.box = placed(pen, ...box)));
  watch('fill', (pen) => {
    if (pen.box && pen.globalAlpha > 0.5 && pen.globalCompositeOperation === 'source-over')
      pen.canvas.painted?.push(pen.box);
  });
  watch('fillText', (pen, text, x, y) => {
    const ink = pen.measureText(text);
    const [left, top] = [ink.actualBoundingBoxLeft, ink.actualBoundingBoxAscent];
    const [w, h] = [left + ink.actualBoundingBoxRight, top + ink.actualBoundingBoxDescent];
    pen.canvas.painted?.push({ ...placed(pen, x - left, y - top, w, h), text });
  });
}

/** Runs in the page. It takes every text in a picture for a name. */
function faultsInPictures() {
  /** A touch of less than this many pixels hides nothing. */
  const SLACK = 1;
  const faults: string[] = [];
  let count = 0;
  const covers = (cover, name) => {
    const radius = Math.min(cover.radius ?? 0, cover.w / 2, cover.h / 2);
    const gap = (at, size) =>
      Math.abs(cover[at] + cover[size] / 2 - name[at] - name[size] / 2) -
      (cover[size] + name[size]) / 2 +
      radius;
    const [x, y] = [gap('x', 'w'), gap('y', 'h')];
    return (x > 0 && y > 0 ? Math.hypot(x, y) : Math.max(x, y)) < radius - SLACK;
  };

  for (const stage of document.querySelectorAll('.stage')) {
    if (!stage.checkVisibility()) continue;
    stage.scrollIntoView({ block: 'start' });
    const pane = stage.getBoundingClientRect();
    const canvas = stage.querySelector(':scope > canvas:last-child');
    const scale = pane.width / canvas.width;
    const painted = (canvas.painted ?? []).map(({ x, y, w, h, radius, text }) => ({
      x: x * scale,
      y: y * scale,
      w: w * scale,
      h: h * scale,
      radius: radius * scale,
      text,
    }));
    // Cytoscape shows the vertices at rest below that canvas, unless they are painted again on it.
    const { cy } = stage.querySelector(':scope > div')._cyreg;
    const pen = document.createElement('canvas').getContext('2d');
    const held = (stage.classList.contains('holding') ? [...cy.nodes()] : []).flatMap((node) => {
      const { x, y } = node.renderedPosition();
      const around = (w, h) => ({ x: x - w / 2, y: y - h / 2, w, h });
      const text = node.data('text');
      const size = node.data('size') * cy.zoom();
      pen.font = `${node.style('font-weight')} ${size}px ${node.style('font-family')}`;
      const name = { ...around(pen.measureText(text).width, 0.75 * size), text };
      if (!node.visible() || painted.some((other) => other.text === text && covers(other, name))) return [];
      return [{ ...around(node.renderedWidth(), node.renderedHeight()), radius: Infinity }, name];
    });

    const scrolls = stage.parentElement.querySelector('.scrollbar:not([hidden])');
    const shapes = [...held, ...painted];
    shapes.forEach((name, i) => {
      if (!name.text) return;
      count++;
      const report = (fault) =>
        faults.push(`${stage.closest('[aria-label]:not(.stage)').ariaLabel}: "${name.text}" is ${fault}`);
      const { x, y, w, h } = name;
      // A name that is wholly out of view is not lost, if a scrollbar leads to it.
      if (scrolls && Math.max(-x - w, -y - h, x - pane.width, y - pane.height) >= 0) return;
      if (Math.min(x, y, pane.width - x - w, pane.height - y - h) < 0) return report('cut off');
      const cover = shapes.find((other, k) => k > i && covers(other, name));
      if (cover) return report(`covered by ${cover.text ? `"${cover.text}"` : 'a shape'}`);
      const control = [x + SLACK, x + w / 2, x + w - SLACK]
        .flatMap((across) =>
          [y + SLACK, y + h - SLACK].map((down) => document.elementFromPoint(pane.x + across, pane.y + down)),
        )
        // A `pane-cover` hides a whole picture on purpose.
        .find((element) => !stage.contains(element) && !element?.closest('.pane-cover'));
      if (control === null) report('outside the window');
      if (control) report(`covered by the element ${control.closest('[class]').getAttribute('class')}`);
    });
  }
  return { faults, count };
}

/** Runs in the page. Names in sentences and tables, and the words of a legend, may be scrolled to but not clipped. */
function faultsInText() {
  return [...document.querySelectorAll('.explore :is(.name, .legend li, .conditions li)')].flatMap((name) => {
    if (!name.checkVisibility()) return [];
    const box = name.getBoundingClientRect();
    for (let outer = name.parentElement; outer; outer = outer.parentElement) {
      const { overflow } = getComputedStyle(outer);
      if (/auto|scroll/.test(overflow)) break;
      const { left, top, right, bottom } = outer.getBoundingClientRect();
      const room = Math.min(box.left - left, box.top - top, right - box.right, bottom - box.bottom);
      if (overflow !== 'visible' && room < -2) return `${outer.className}: "${name.textContent}" is cut off`;
    }
    return [];
  });
}

async function look(page: Page, calmFrames: number) {
  await page.evaluate(async (frames) => {
    await document.fonts.ready;
    for (let calm = 0; calm < frames; calm = document.querySelector('.stage[aria-busy=true]') ? 0 : calm + 1)
      await new Promise(requestAnimationFrame);
  }, calmFrames);
  const { faults, count } = await page.evaluate(faultsInPictures);
  return { faults: [...faults, ...(await page.evaluate(faultsInText))], count };
}

/** The names that are cut off or covered once the pictures are at rest, and how many were looked at. */
export async function hiddenNames(page: Page) {
  const first = await look(page, 2);
  // A pane that is loaded on demand resizes the others, which are painted some frames later.
  return first.faults.length === 0 && first.count > 0 ? first : look(page, 30);
}
