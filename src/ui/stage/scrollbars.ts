import { clamp, type Rect } from '../../layout/geometry';

const AXES = [
  { along: 'x', extent: 'w', orientation: 'horizontal', keys: ['ArrowLeft', 'ArrowRight'] },
  { along: 'y', extent: 'h', orientation: 'vertical', keys: ['ArrowUp', 'ArrowDown'] },
] as const;

/** Moves the view by fractions of the width and the height of the whole picture. */
type ScrollHandler = (by: { x?: number; y?: number }) => void;

class Scrollbar {
  readonly element = document.createElement('div');
  /** Where the visible part of the picture starts, and how long it is, as fractions of the whole picture. */
  private start = 0;
  private visibleFraction = 1;

  constructor(
    private readonly axis: (typeof AXES)[number],
    scroll: ScrollHandler,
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
    const fractionAt = ({ clientX, clientY }: PointerEvent) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return along === 'x' ? (clientX - x) / width : (clientY - y) / height;
    };
    /** The pointer's offset from the start of the thumb. A press outside the thumb grabs the thumb at its middle. */
    let grip = 0;
    const follow = (event: PointerEvent) => scroll({ [along]: fractionAt(event) - grip - this.start });
    element.addEventListener('pointerdown', (event) => {
      grip = fractionAt(event) - this.start;
      if (grip < 0 || grip > this.visibleFraction) grip = this.visibleFraction / 2;
      element.setPointerCapture(event.pointerId);
      // A click must not focus the bar, so that the arrow keys go on stepping through the run.
      event.preventDefault();
      follow(event);
    });
    element.addEventListener('pointermove', (event) => {
      if (element.hasPointerCapture(event.pointerId)) follow(event);
    });
    element.addEventListener('keydown', (event) => {
      const by = {
        [keys[0]]: -this.visibleFraction / 4,
        [keys[1]]: this.visibleFraction / 4,
        Home: -1,
        End: 1,
      }[event.key];
      if (by === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      scroll({ [along]: by });
    });
  }

  show(view: Rect, bounds: Rect): void {
    const { element } = this;
    const { along, extent } = this.axis;
    this.visibleFraction = view[extent] / bounds[extent];
    const start = (view[along] - bounds[along]) / bounds[extent] + (1 - this.visibleFraction) / 2;
    this.start = clamp(start, 0, 1 - this.visibleFraction);
    element.hidden = this.visibleFraction > 0.995;
    if (element.hidden) return;
    element.style.setProperty('--start', String(this.start));
    element.style.setProperty('--share', String(this.visibleFraction));
    element.ariaValueNow = String(Math.round((100 * this.start) / (1 - this.visibleFraction)));
  }
}

/**
 * The horizontal and the vertical scrollbar of a stage. Each is shown only if the picture is larger than the view in
 * its direction.
 */
export class Scrollbars {
  private readonly bars: Scrollbar[];

  constructor(stage: HTMLElement, scroll: ScrollHandler) {
    this.bars = AXES.map((axis) => new Scrollbar(axis, scroll));
    stage.after(...this.bars.map(({ element }) => element));
  }

  /** Updates the bars. Leave out `bounds` if the picture does not scroll, which hides both bars. */
  show(view: Rect, bounds = view): void {
    for (const bar of this.bars) bar.show(view, bounds);
  }

  destroy(): void {
    for (const { element } of this.bars) element.remove();
  }
}
