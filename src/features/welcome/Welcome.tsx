import { ClipboardPaste, GraduationCap, Play } from 'lucide-react';
import { changeScreen, showDialog } from '../../lab/screen';
import { useLab } from '../../ui/context';
import { watchAlgorithm } from './welcoming';
import './welcome.css';

export function Welcome() {
  const lab = useLab();
  return (
    <section className="welcome card" aria-label="Welcome">
      <h2>What is treewidth?</h2>
      <p>
        A <b>tree decomposition</b> covers a graph with overlapping groups of vertices, called <b>bags</b>,
        and joins the bags in a tree.
      </p>
      <p>
        <b>Treewidth</b> measures how small the bags can be: make the largest bag as small as possible, count
        its vertices, and subtract 1.
      </p>
      <p>If the treewidth is small, many hard problems can be solved quickly, one bag at a time.</p>
      <div className="welcome-ways">
        <button type="button" className="button primary" onClick={() => watchAlgorithm(lab)}>
          <Play aria-hidden />
          Watch an algorithm
        </button>
        <button type="button" className="button" onClick={() => changeScreen(lab, { tab: 'lessons' })}>
          <GraduationCap aria-hidden />
          Take the lessons
        </button>
        <button type="button" className="button" onClick={() => showDialog(lab, 'paste')}>
          <ClipboardPaste aria-hidden />
          Use your own graph
        </button>
      </div>
    </section>
  );
}
