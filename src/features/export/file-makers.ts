import { range } from '../../graph/graph';
import { GifWriter, writePng } from '../../picture/export/raster';
import { writeSvg } from '../../picture/export/svg';
import { beamerFrame, writeBeamer, writeTikz } from '../../picture/export/tikz';
import type { ContentMaker } from '../../ui/download';
import { stepsToShow, Storyboard, type StoryboardOptions } from './storyboard';

export const STILL_FORMATS = [
  { name: 'SVG', extension: 'svg', write: writeSvg },
  { name: 'PNG', extension: 'png', write: writePng },
  { name: 'TikZ', extension: 'tex', write: writeTikz },
];

/** The GIF's colour table is chosen from this many steps, spread evenly over the run. */
const COLOUR_SAMPLES = 10;

export const gifMaker =
  (options: StoryboardOptions): ContentMaker =>
  async (reportProgress) => {
    const storyboard = await new Storyboard(options).prepare(0, () => reportProgress(0));
    const steps = range(COLOUR_SAMPLES).map((i) =>
      Math.round((i * options.timeline.lastIndex) / (COLOUR_SAMPLES - 1)),
    );
    const gif = new GifWriter(
      steps.map((step) => storyboard.still(step, false)),
      options.palette,
    );
    for (const { sheet, ms, progress } of storyboard.film()) {
      gif.add(sheet, ms);
      await reportProgress(progress);
    }
    return gif.finish();
  };

export const beamerMaker =
  (options: StoryboardOptions, runName: string): ContentMaker =>
  async (reportProgress) => {
    const storyboard = await new Storyboard(options, 'slides').prepare(0, () => reportProgress(0));
    const { timeline } = options;
    const frames: string[] = [];
    for (const step of stepsToShow(timeline)) {
      frames.push(
        beamerFrame(`${runName}: ${timeline.frameAt(step).phase.name.toLowerCase()}`, storyboard.slide(step)),
      );
      await reportProgress(step / (timeline.lastIndex + 1));
    }
    return writeBeamer(frames);
  };
