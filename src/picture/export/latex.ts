/** Parses a table whose entries are separated by white space. Each entry is one character followed by its LaTeX. */
const pairsOf = (table: string) =>
  table
    .trim()
    .split(/\s+/)
    .map((entry): [string, string] => [entry[0], entry.slice(1)]);

/** The characters that are typeset in math mode. None of them needs a package. */
const MATH = new Map(
  pairsOf(String.raw`
    α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu ν\nu ξ\xi οo π\pi
    ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi χ\chi ψ\psi ω\omega ϵ\epsilon ϑ\vartheta ϕ\phi ϖ\varpi ϱ\varrho
    Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ∆\Delta ∑\Sigma ∏\Pi
    −- ±\pm ∓\mp ×\times ÷\div ·\cdot ⋅\cdot ∙\bullet •\bullet ●\bullet ∘\circ ○\circ ◦\circ ∗\ast ⋆\star ★\star
    ∪\cup ∩\cap ⋃\cup ⋂\cap ⊎\uplus ⊔\sqcup ⊓\sqcap ∖\setminus ∧\wedge ∨\vee ¬\neg ⊕\oplus ⊖\ominus ⊗\otimes ⊙\odot
    ≤\le ≥\ge ⩽\le ⩾\ge ≪\ll ≫\gg ≺\prec ≻\succ ⪯\preceq ⪰\succeq ≼\preceq ≽\succeq ≈\approx ∼\sim ≃\simeq ≅\cong
    ≡\equiv ∝\propto ≔:= ∈\in ∋\ni ⊂\subset ⊃\supset ⊆\subseteq ⊇\supseteq ⊑\sqsubseteq ⊒\sqsupseteq ∣\mid ∥\parallel
    ‖\| ⊥\bot ⟂\perp ⊤\top ⊢\vdash ⊣\dashv ⊨\models ⋈\bowtie ∅\emptyset ∞\infty ∀\forall ∃\exists ∂\partial ∇\nabla
    ∫\smallint √\surd ✓\surd ✗\times ℓ\ell ℵ\aleph ℘\wp ∠\angle △\triangle ▽\bigtriangledown ◇\diamond ⋄\diamond
    →\to ←\gets ↔\leftrightarrow ↑\uparrow ↓\downarrow ↕\updownarrow ⇒\Rightarrow ⇐\Leftarrow ⇔\Leftrightarrow
    ↦\mapsto ↗\nearrow ↘\searrow ↙\swarrow ↖\nwarrow ⟶\longrightarrow ⟵\longleftarrow ⟹\Longrightarrow
    ⟺\Longleftrightarrow ⌊\lfloor ⌋\rfloor ⌈\lceil ⌉\rceil ⟨\langle ⟩\rangle ⋯\cdots ⋮\vdots †\dagger ‡\ddagger
    ♭\flat ♮\natural ♯\sharp ♠\spadesuit ♣\clubsuit ♡\heartsuit ♢\diamondsuit §\mathsection ¶\mathparagraph
    £\mathsterling °^\circ ′' ʹ' ″'' ‴''' ⁗'''' ℕ\mathbf{N} ℤ\mathbf{Z} ℚ\mathbf{Q} ℝ\mathbf{R} ℂ\mathbf{C}`),
);

/** LaTeX's default font encoding lacks some letters. The encoding T1 has them, and needs no package either. */
const inT1 = (tex: string) => String.raw`{\fontencoding{T1}\selectfont${tex}}`;

/** Prints `mark` centred on `letter`, raised by `height`, in which `\ht0` is the letter's height. */
const overprint = (letter: string, mark: string, height: string) =>
  String.raw`\mbox{\sbox0{${letter}}\rlap{\hbox to\wd0{\hss\raise\dimexpr${height}\relax\hbox{${mark}}\hss}}\box0}`;

const TEXT = new Map<string, string>([
  // Braces around a bracket, a hyphen or an apostrophe stop TeX from combining it with the character next to it.
  ...pairsOf(String.raw`
    #\# $\symbol{36} %\% &\& _\_ {\{ }\} ~\textasciitilde{} ^\textasciicircum{} \\textbackslash{} <\textless{}
    >\textgreater{} |\textbar{} "{\ttfamily\char34} [{[} ]{]} -{-} '{'} ’{'} ʼ{'} ‘\textquoteleft{} ʻ\textquoteleft{}
    “\textquotedblleft{} ”\textquotedblright{} ‐{-} –{--} —{---} ―{---} …\dots{} ⁄/ ∕/ ¡\textexclamdown{}
    ¿\textquestiondown{} €\texteuro{} ¥\textyen{} ¢\textcent{} ©\textcopyright{} ®\textregistered{} ‰\textperthousand{}
    ß\ss{} ẞSS æ\ae{} Æ\AE{} œ\oe{} Œ\OE{} ø\o{} Ø\O{} ł\l{} Ł\L{} ı\i{} ȷ\j{} ĸ$\kappa$ ƒ\textit{f}
    ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX □\fbox{\phantom{.}} ■\rule{1.2ex}{1.2ex}`),
  ...pairsOf(String.raw`
    ð\dh Ð\DH þ\th Þ\TH đ\dj Đ\DJ ŋ\ng Ŋ\NG ď\v{d} ť\v{t} ľ\v{l} Ľ\v{L} «\guillemotleft »\guillemotright
    ‹\guilsinglleft ›\guilsinglright „\quotedblbase ‚\quotesinglbase`).map(
    ([letter, tex]): [string, string] => [letter, inT1(tex)],
  ),
  ['`', String.raw`\`{}`],
  ['ħ', overprint('h', String.raw`\={}\kern.15em`, '0ex')],
  ['Ħ', overprint('H', String.raw`\rule{.75em}{.1ex}`, '1.2ex')],
  ['ŧ', overprint('t', '{-}', '0ex')],
  ['Ŧ', overprint('T', '{-}', '.2ex')],
]);

const ACCENTS_ABOVE = new Map(
  pairsOf('\u0300` \u0301\' \u0302^ \u0303~ \u0304= \u0306u \u0307. \u0308" \u030ar \u030bH \u030cv'),
);
const ACCENTS_BELOW = new Map(pairsOf('\u0323d \u0326textcommabelow \u0327c \u0331b'));
/** Accents for which LaTeX has no command. Each is drawn at the height that it would have above an x. */
const DRAWN_ABOVE = new Map([
  ['\u0309', String.raw`\raise1.2ex\hbox{$\scriptscriptstyle\rhook$}`],
  ['\u030f', String.raw`\`{}\kern-.3em\`{}`],
  ['\u0311', String.raw`\raise1ex\hbox{$\scriptscriptstyle\frown$}`],
]);
/** Accents below a letter that have the shape of an accent above. */
const LOWERED = new Map(pairsOf('\u0324" \u0325r \u032d^ \u032eu \u0330~'));
const OGONEK = '\u0328';
const HORN = '\u031b';
const NEGATION = '\u0338';

const codePoint = (character: string) => `{\\tiny U+${character.codePointAt(0)?.toString(16).toUpperCase()}}`;

const isAbove = (mark: string) => ACCENTS_ABOVE.has(mark) || DRAWN_ABOVE.has(mark);

function withAccent(tex: string, mark: string): string {
  const above = ACCENTS_ABOVE.get(mark);
  // TeX's own accents stand only on a single letter, so not on a Greek letter or on another accent.
  if (above && /^(\w|\\\w+\{\})$/.test(tex)) return `\\${above}{${tex.replace('{}', '')}}`;
  if (isAbove(mark)) return overprint(tex, DRAWN_ABOVE.get(mark) ?? `\\${above}{}`, '\\ht0-1ex');
  if (ACCENTS_BELOW.has(mark)) return `\\${ACCENTS_BELOW.get(mark)}{${tex}}`;
  if (LOWERED.has(mark)) return overprint(tex, `\\${LOWERED.get(mark)}{}`, '-1.8ex');
  if (mark === OGONEK) return inT1(`\\k{${tex}}`);
  if (mark === NEGATION) return overprint(tex, '/', '0ex');
  return tex + codePoint(mark);
}

/** Escapes one character, together with the combining accents that follow it. */
function escapeCharacter(character: string): string {
  const whole = TEXT.get(character) ?? (MATH.has(character) ? `$${MATH.get(character)}$` : undefined);
  if (whole) return whole;
  if (/^[ -~]$/.test(character)) return character;
  if (/^\s$/.test(character)) return ' ';
  const [base, ...marks] = Array.from(character.normalize('NFD'));
  if (marks.length === 0) {
    // Ligatures, fractions and other variants are written with the characters that they stand for.
    const plain = character.normalize('NFKC');
    return plain === character ? codePoint(character) : escapeLatex(plain);
  }
  if (!TEXT.has(base) && !MATH.has(base) && !/[ -~]/.test(base))
    return Array.from(character, codePoint).join('');
  if (marks.join('') === NEGATION && (MATH.has(base) || '=<>'.includes(base)))
    return base === '∃' ? '$\\not\\,\\exists$' : `$\\not${MATH.get(base) ?? base}$`;
  const above = marks.filter(isAbove);
  const below = marks.filter((mark) => !isAbove(mark) && mark !== HORN);
  const letter = above.length > 0 && 'ij'.includes(base) ? `\\${base}{}` : escapeCharacter(base);
  const horn = marks.includes(HORN)
    ? `\\kern-.17em\\raise${/[a-z]/.test(base) ? '-.3' : '.3'}ex\\hbox{'}`
    : '';
  return [...above, ...below].reduce(withAccent, letter) + horn;
}

const SUBSCRIPTS = '₀-₎ₐ-ₜᵢ-ᵪⱼ';
const SUPERSCRIPTS = '⁰ⁱ⁴-ⁿ¹²³ªºʰʲʳʷʸˡˢˣᴬᴮᴰᴱᴳ-ᴺᴼᴾ-ᵃᵇ-ᵉᵍᵏᵐᵒᵖ-ᵘᵛᵝ-ᵡᶜᶠᶻ';
/** Matches a run of subscripts, a run of superscripts, one character with its accents, or a lone accent. */
const TOKEN = new RegExp(`([${SUBSCRIPTS}]+)|([${SUPERSCRIPTS}]+)|\\P{M}\\p{M}*|\\p{M}`, 'gu');

/**
 * Converts any text to ASCII that pdflatex typesets as that text, with no package. A character that the standard fonts
 * of TeX lack, such as a Chinese character, is shown as its code point.
 */
export const escapeLatex = (text: string): string =>
  text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFC')
    .replace(TOKEN, (token, lowered?: string, raised?: string) => {
      if (!lowered && !raised) return escapeCharacter(token);
      return `\\text${lowered ? 'sub' : 'super'}script{${escapeLatex(token.normalize('NFKC'))}}`;
    });
