import { version } from '../../package.json';
import { messageOf } from '../graph/words';
import { applyCommand } from './apply';
import { criticalCommand } from './critical';
import { inferCommand } from './infer';
import { openCommand } from './open';
import { serveCommand } from './serve';
import { solveCommand } from './solve';
import { USAGE, UsageError } from './usage';
import { validateCommand } from './validate';

async function dispatch(args: string[], appFolder: string): Promise<number> {
  const [command, ...rest] = args;
  if (command === 'help' || args.includes('--help') || args.includes('-h')) {
    process.stdout.write(USAGE);
    return 0;
  }
  if (command === '--version') {
    console.log(version);
    return 0;
  }
  if (command === 'solve') return solveCommand(rest);
  if (command === 'open') return openCommand(rest, appFolder);
  if (command === 'apply') return applyCommand(rest);
  if (command === 'critical') return criticalCommand(rest);
  if (command === 'infer') return inferCommand(rest);
  if (command === 'validate') return validateCommand(rest);
  return serveCommand(command === 'serve' ? rest : args, appFolder);
}

/** Runs the command line and returns its exit code. `appFolder` holds the built app. */
export async function main(args: string[], appFolder: string): Promise<number> {
  try {
    return await dispatch(args, appFolder);
  } catch (error) {
    console.error(`treewidth-lab: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return 1;
    console.error('Run "treewidth-lab --help" for the usage.');
    return 2;
  }
}
