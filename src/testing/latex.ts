import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const hasLatex =
  spawnSync('pdflatex', ['--version']).status === 0 && spawnSync('pdftotext', ['-v']).status === 0;

/** Runs pdflatex. Gives the errors, overfull boxes and missing characters in its log, and the text of each page. */
export function compile(tex: string): { faults: string[]; pages: string[] } {
  const folder = mkdtempSync(join(tmpdir(), 'treewidth-latex-'));
  try {
    writeFileSync(join(folder, 'export.tex'), tex);
    const { status } = spawnSync('pdflatex', ['-interaction=batchmode', '-no-shell-escape', 'export.tex'], {
      cwd: folder,
    });
    const log = readFileSync(join(folder, 'export.log'), 'latin1');
    const faults = log.split('\n').filter((line) => /^(!|Overfull|Missing character)/.test(line));
    if (status !== 0) return { faults: [...faults, `exit code ${status}`], pages: [] };
    const text = execFileSync('pdftotext', ['-raw', 'export.pdf', '-'], { cwd: folder, encoding: 'utf8' });
    return { faults, pages: text.split('\f').slice(0, -1) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export const inArticle = (body: string, size = 10): string =>
  `\\documentclass[${size}pt]{article}\n\\begin{document}\n${body}\n\\end{document}\n`;
