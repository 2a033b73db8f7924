import { commandsOf } from '../commands';
import { Dialog } from '../common/Dialog';
import { useLab } from '../context';
import { exportFile } from '../download';

const GROUPS = ['Stepping', 'Drawing', 'Anywhere'];
const ONE_FILE = 'treewidth-lab.html';

/** Unlike a link's download, a fetch is answered from the stored app when there is no network. */
async function wholeApp(): Promise<Blob> {
  const response = await fetch(ONE_FILE);
  if (!response.ok) throw new Error('This host does not have the file.');
  return response.blob();
}

export default function HelpDialog() {
  const lab = useLab();
  return (
    <Dialog title="Keys and help" wide>
      <p className="lead">
        A <b>tree decomposition</b> covers a graph with bags of vertices, joined in a tree. Every vertex and
        every edge lies in a bag, and the bags of a vertex are connected. Its <b>width</b> is the size of the
        largest bag minus 1. The <b>treewidth</b> is the least width that any decomposition has.
      </p>
      <div className="key-groups">
        {GROUPS.map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            <dl>
              {commandsOf(lab)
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
        The algorithms follow Koster, Bodlaender and van Hoesel, <i>Treewidth: Computational Experiments</i>{' '}
        (2001). All of them run in this browser, and your graphs stay here.{' '}
        {location.protocol !== 'file:' && (
          <>
            For a room with no network,{' '}
            <a
              className="link"
              href={ONE_FILE}
              download
              onClick={(event) => {
                event.preventDefault();
                void exportFile(lab, ONE_FILE, wholeApp);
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
