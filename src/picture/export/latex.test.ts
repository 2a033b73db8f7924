import { expect, test } from 'vitest';
import { range } from '../../graph/graph';
import { compile, hasLatex, inArticle } from '../../testing/latex';
import { escapeLatex } from './latex';

const between = (first: number, last: number) =>
  range(last - first + 1).map((i) => String.fromCodePoint(first + i));

const ACCENTED = [...between(0xc0, 0x24f), ...between(0x1e00, 0x1eff)].filter((letter) =>
  /^[a-zA-Z]\p{M}+$/u.test(letter.normalize('NFD')),
);
const KINDS = {
  'Latin-1 and Latin Extended-A': between(0xc0, 0x17f),
  'accented Latin letters': ACCENTED,
  Greek: between(0x388, 0x3ce).filter((letter) => /\p{L}/u.test(letter)),
  'subscripts and superscripts': Array.from('₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₒₓₕₖₗₘₙₚₛₜᵢⱼᵣᵤᵥ⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱᵏᵀ'),
  signs: Array.from('′″‴−±×÷·≤≥≠≈≡∈∉⊂⊆⊈∪∩∖∅∞∀∃∄¬∧∨⊕→←↔⇒↦⌊⌋⌈⌉⟨⟩√∑∏ℓℕℝ…–—•●✓°€£½«»„“”‘’'),
  ASCII: between(0x21, 0x7e),
};

test.each([
  ['\\input{x}', String.raw`\textbackslash{}input\{x\}`],
  ['Köln ß', String.raw`K\"{o}ln \ss{}`],
  ['$^~', String.raw`\symbol{36}\textasciicircum{}\textasciitilde{}`],
  ['2·10⁻¹⁴', String.raw`2$\cdot$10\textsuperscript{$-$14}`],
  ['Δ Ω v₁₂ v′', String.raw`$\Delta$ $\Omega$ v\textsubscript{12} v$'$`],
  ['ę í', String.raw`{\fontencoding{T1}\selectfont\k{e}} \'{\i}`],
  ['a ∉ B', String.raw`a $\not\in$ B`],
  ['中', String.raw`{\tiny U+4E2D}`],
  ['a\u0363', String.raw`a{\tiny U+363}`],
])('%s is set in LaTeX as %s', (text, tex) => {
  expect(escapeLatex(text)).toBe(tex);
});

test.each(Object.entries(KINDS))('%s: none is shown as a code point', (_, characters) => {
  expect(characters.filter((character) => escapeLatex(character).includes('U+'))).toEqual([]);
});

test('no two accented letters are set alike, so none loses an accent', () => {
  const letters = [...ACCENTED, ...between(0x41, 0x5a), ...between(0x61, 0x7a)];
  expect(new Set(letters.map(escapeLatex)).size).toBe(letters.length);
});

test.skipIf(!hasLatex)(
  'pdflatex sets all these characters, in each style of the exports',
  { tags: 'long' },
  () => {
    const lines = Object.values(KINDS).map((characters) => characters.map(escapeLatex).join(' '));
    const styles = ['', '\\sffamily', '\\sffamily\\bfseries\\boldmath'];
    const body = styles
      .map((style) => `{\\raggedright${style}\n${lines.join('\n\n')}\n\n}`)
      .join('\\newpage');
    expect(compile(inArticle(body)).faults).toEqual([]);
  },
);

test.skipIf(!hasLatex)(
  'any character up to U+2BFF compiles, and commands stay text',
  { tags: 'long' },
  () => {
    const all = between(0, 0x2bff).map(escapeLatex).join(' \n');
    const { faults, pages } = compile(inArticle(`\\raggedright ${escapeLatex('\\input{x}%Δ≤∪$')}\n\n${all}`));
    expect(faults).toEqual([]);
    expect(pages[0].replaceAll(' ', '')).toMatch(/^\\input\{x\}%[Δ∆]≤∪\$/);
  },
);
