import { STEPPING } from '../../lab/player';
import { commandsOf } from '../commands';
import { Dialog } from '../common/Dialog';
import { useLab } from '../context';
import { exportFile } from '../download';
import { isTouchScreen } from '../touch';

const GROUPS = ['Stepping', 'Drawing', 'Anywhere'];
const SINGLE_FILE_NAME = 'treewidth-lab.html';

/** The service worker answers a fetch from its cache when there is no network. It does not answer a link's download. */
async function fetchSingleFileApp(): Promise<Blob> {
  const response = await fetch(SINGLE_FILE_NAME);
  if (!response.ok) throw new Error('This web server does not have the file.');
  return response.blob();
}

export default function HelpDialog() {
  const lab = useLab();
  // The keys that everyone needs come first: Play, Next and Previous.
  const playerCommands = Object.values(STEPPING).filter(({ group }) => group === 'Stepping');
  const commands = [...new Set([...playerCommands, ...commandsOf(lab)])];
  return (
    <Dialog title="Keys and help" wide>
      <p className="lead">
        A <b>tree decomposition</b> of a graph is a tree whose nodes are sets of vertices, called bags. Every
        vertex is in a bag, and the two ends of every edge are together in a bag. For each vertex, the bags
        that contain it form a connected subtree. The <b>width</b> is the size of the largest bag minus 1. The{' '}
        <b>treewidth</b> is the smallest width of any tree decomposition of the graph.
      </p>
      {isTouchScreen() && <p className="muted">If you connect a keyboard, you can use these keys.</p>}
      <div className="key-groups">
        {GROUPS.map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {commands
                .filter((command) => command.group === group)
                .map(({ label, keys }) => (
                  <div key={label}>
                    <dt>{label}</dt>
                    <dd>
                      <kbd>{keys[0]}</kbd>
                    </dd>
                  </div>
                ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="muted small">
        LEX_P, LEX_M, MCS, MSVS and MMD follow Koster, Bodlaender and van Hoesel,{' '}
        <i>Treewidth: Computational Experiments</i> (2001). All algorithms run in this browser, and your
        graphs are not uploaded.{' '}
        {location.protocol !== 'file:' && (
          <>
            To work without a network,{' '}
            <a
              className="link"
              href={SINGLE_FILE_NAME}
              download
              onClick={(event) => {
                event.preventDefault();
                void exportFile(lab, SINGLE_FILE_NAME, fetchSingleFileApp);
              }}
            >
              save the app as one file
            </a>
            .
          </>
        )}
      </p>
    </Dialog>
  );
}
