import { type App, expect } from './app';
import { mouseAlong } from './touch';

type Place = [number, number];

/** Builds a decomposition as a person does, with the mouse or, given `touchAlong`, with a finger. */
export class Builder {
  constructor(
    readonly app: App,
    readonly along = mouseAlong,
  ) {}

  bag = (number: number) => this.app.button(new RegExp(`^Bag ${number}:`));
  hint = () => this.app.status('Explanation');

  /** The vertices of each bag, as "a, b". */
  async expectBags(...contents: string[]) {
    const labels = () => this.app.button(/^Bag \d+:/).evaluateAll((all) => all.map((one) => one.ariaLabel));
    await expect.poll(labels).toEqual(contents.map((text, i) => `Bag ${i + 1}: ${text}`));
  }

  /** The middle of a bag, once it is at rest. */
  async placeOf(number: number): Promise<Place> {
    await expect
      .poll(() => this.bag(number).evaluate((face) => face.parentElement!.getAnimations().length))
      .toBe(0);
    const { x, y, width, height } = (await this.bag(number).boundingBox())!;
    return [x + width / 2, y + height / 2];
  }

  async onBoard(across: number, down: number): Promise<Place> {
    const { x, y, width, height } = (await this.app.page
      .getByRole('group', { name: 'Board' })
      .boundingBox())!;
    return [x + across * width, y + down * height];
  }

  /** Draws a loop around a triangle or another convex set of vertices, with a name of one letter each. */
  async loop(names: string, beforeLifting?: () => Promise<unknown>) {
    const places: Place[] = [];
    for (const name of names) places.push(await this.app.vertex(name));
    const [midX, midY] = [0, 1].map(
      (axis) => places.reduce((sum, place) => sum + place[axis], 0) / places.length,
    );
    const { height } = await this.app.stage('Graph');
    const room = Math.min(48, height / 7);
    const path = Array.from({ length: 13 }, (_, i): Place => {
      const [dx, dy] = [Math.cos((i * Math.PI) / 6), Math.sin((i * Math.PI) / 6)];
      const reach = ([x, y]: Place) => (x - midX) * dx + (y - midY) * dy;
      const [x, y] = places.reduce((far, place) => (reach(place) > reach(far) ? place : far));
      return [x + room * dx, y + room * dy];
    });
    await this.along(this.app.page, path, beforeLifting);
  }

  async carry(name: string, to: Place, beforeLifting?: () => Promise<unknown>) {
    await this.along(this.app.page, [await this.app.vertex(name), to], beforeLifting);
  }

  async join(a: number, b: number, beforeLifting?: () => Promise<unknown>) {
    await this.along(this.app.page, [await this.placeOf(a), await this.placeOf(b)], beforeLifting);
  }
}
