import { GifWriter, writePng } from '../../picture/export/raster';
import { type Setting, stepsToShow, Storyboard } from './storyboard';
import { writeSvg } from '../../picture/export/svg';
import { beamerFrame, writeBeamer, writeTikz } from '../../picture/export/tikz';
import { range } from '../../graph/graph';
import type { Make } from '../../ui/download';

export const STILLS = [
  { name: 'SVG', extension: 'svg', write: writeSvg },
  { name: 'PNG', extension: 'png', write: writePng },
  { name: 'TikZ', extension: 'tex', write: writeTikz },
];

const COLOUR_SAMPLES = 10;

export const gifOf =
  (setting: Setting): Make =>
  async (breathe) => {
    const board = await new Storyboard(setting).prepare(0, () => breathe(0));
    const steps = range(COLOUR_SAMPLES).map((i) =>
      Math.round((i * setting.timeline.lastIndex) / (COLOUR_SAMPLES - 1)),
    );
    const gif = new GifWriter(
      steps.map((step) => board.still(step, false)),
      setting.palette,
    );
    for (const { sheet, ms, share } of board.film()) {
      gif.add(sheet, ms);
      await breathe(share);
    }
    return gif.finish();
  };

export const beamerOf =
  (setting: Setting, algorithm: string): Make =>
  async (breathe) => {
    const board = await new Storyboard(setting, 'slides').prepare(0, () => breathe(0));
    const { timeline } = setting;
    const frames: string[] = [];
    for (const step of stepsToShow(timeline)) {
      frames.push(
        beamerFrame(`${algorithm}: ${timeline.frameAt(step).phase.name.toLowerCase()}`, board.slide(step)),
      );
      await breathe(step / (timeline.lastIndex + 1));
    }
    return writeBeamer(frames);
  };
