const pairsOf = (table: string) =>
  table
    .trim()
    .split(/\s+/)
    .map((entry): [string, string] => [entry[0], entry.slice(1)]);

const GREEK =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega';

const MACROS = new Map<string, string>([
  ...pairsOf(String.raw`
    #\# $\$ %\% &\& _\_ {\{ }\} ~\textasciitilde{} ^\textasciicircum{} \\textbackslash{} <\textless{} >\textgreater{}
    |\textbar{} "{\ttfamily\char34} [{[} ]{]} -{-} ß\ss{} æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{}
    –-- —--- …\dots{} •\textbullet{} ●$\bullet$ ✓$\surd$ ·$\cdot$ −$-$ ×$\times$ ∅$\emptyset$ ∪$\cup$ ∩$\cap$ ≤$\le$ ≥$\ge$ →$\to$ ←$\gets$ ↑$\uparrow$ ↓$\downarrow$
    ’' ‘' “'' ”'' €EUR £\pounds{} °$^\circ$`),
  ['`', String.raw`\`{}`],
  ...Array.from('⁰¹²³⁴⁵⁶⁷⁸⁹⁻', (raised, i): [string, string] => [raised, `$^{${i < 10 ? i : '-'}}$`]),
  ...GREEK.split(' ').map((name, i): [string, string] => [
    String.fromCharCode(0x3b1 + i),
    name === 'o' ? 'o' : `$\\${name}$`,
  ]),
]);

const ACCENTS = new Map(
  pairsOf(
    '\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv \u0327c \u0323d',
  ),
);

/**
 * Any text as plain ASCII that pdflatex sets as that text, with no package. A character that TeX's standard
 * fonts lack is shown by its code point.
 */
export function escapeLatex(text: string): string {
  return text.normalize('NFD').replace(/[a-z]\p{M}+|[^a-z\d .,:;()+=/*@'?!]/giu, (piece) => {
    const [base, ...marks] = Array.from(piece);
    const known = MACROS.get(base) ?? (/\s/.test(base) ? ' ' : /^[a-z]$/i.test(base) ? base : undefined);
    if (known === undefined) return `{\\tiny U+${base.codePointAt(0)?.toString(16).toUpperCase()}}`;
    return marks.reduce(
      (letter, mark) => (ACCENTS.has(mark) ? `\\${ACCENTS.get(mark)}{${letter}}` : letter),
      known,
    );
  });
}
