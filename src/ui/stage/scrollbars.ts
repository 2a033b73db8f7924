import { clamp, type Rect } from '../../layout/geometry';

const AXES = [
  { along: 'x', extent: 'w', orientation: 'horizontal', keys: ['ArrowLeft', 'ArrowRight'] },
  { along: 'y', extent: 'h', orientation: 'vertical', keys: ['ArrowUp', 'ArrowDown'] },
] as const;

/** Moves the view by shares of the whole picture's width and height. */
type Scroll = (by: { x?: number; y?: number }) => void;

class Scrollbar {
  readonly element = document.createElement('div');
  /** The part of the picture that is in view, as shares of the whole. */
  private start = 0;
  private share = 1;

  constructor(
    private readonly axis: (typeof AXES)[number],
    scroll: Scroll,
  ) {
    const { element } = this;
    const { along, orientation, keys } = axis;
    Object.assign(element, {
      className: `scrollbar ${orientation}`,
      hidden: true,
      tabIndex: 0,
      role: 'slider',
      ariaOrientation: orientation,
      ariaLabel: `Scroll ${orientation}ly`,
    });
    const placeOf = ({ clientX, clientY }: PointerEvent) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return along === 'x' ? (clientX - x) / width : (clientY - y) / height;
    };
    /** Where the pointer holds the thumb. A press beside the thumb takes it by its middle. */
    let grip = 0;
    const follow = (event: PointerEvent) => scroll({ [along]: placeOf(event) - grip - this.start });
    element.addEventListener('pointerdown', (event) => {
      grip = placeOf(event) - this.start;
      if (grip < 0 || grip > this.share) grip = this.share / 2;
      element.setPointerCapture(event.pointerId);
      // The arrow keys go on stepping, unless the bar was reached by keyboard.
      event.preventDefault();
      follow(event);
    });
    element.addEventListener('pointermove', (event) => {
      if (element.hasPointerCapture(event.pointerId)) follow(event);
    });
    element.addEventListener('keydown', (event) => {
      const by = { [keys[0]]: -this.share / 4, [keys[1]]: this.share / 4, Home: -1, End: 1 }[event.key];
      if (by === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      scroll({ [along]: by });
    });
  }

  show(view: Rect, bounds: Rect): void {
    const { element } = this;
    const { along, extent } = this.axis;
    this.share = view[extent] / bounds[extent];
    const start = (view[along] - bounds[along]) / bounds[extent] + (1 - this.share) / 2;
    this.start = clamp(start, 0, 1 - this.share);
    element.hidden = this.share > 0.995;
    if (element.hidden) return;
    element.style.setProperty('--start', String(this.start));
    element.style.setProperty('--share', String(this.share));
    element.ariaValueNow = String(Math.round((100 * this.start) / (1 - this.share)));
  }
}

/** The bars beside a picture that scrolls. They show how much more there is, and can be dragged. */
export class Scrollbars {
  private readonly bars: Scrollbar[];

  constructor(stage: HTMLElement, scroll: Scroll) {
    this.bars = AXES.map((axis) => new Scrollbar(axis, scroll));
    stage.after(...this.bars.map(({ element }) => element));
  }

  /** Without bounds, the picture does not scroll. */
  show(view: Rect, bounds = view): void {
    for (const bar of this.bars) bar.show(view, bounds);
  }

  destroy(): void {
    for (const { element } of this.bars) element.remove();
  }
}
