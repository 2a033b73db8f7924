/** HTML entity names for ranges of consecutive code points: the upper half of Latin-1, and Greek. `-` fills a gap. */
const RANGES: readonly [first: number, names: string][] = [
  [
    160,
    `nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2
    sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute
    Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH
    Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig
    agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc
    iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute
    thorn yuml`,
  ],
  [
    913,
    `Alpha Beta Gamma Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho - Sigma Tau
    Upsilon Phi Chi Psi Omega`,
  ],
  [
    945,
    `alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigmaf sigma
    tau upsilon phi chi psi omega`,
  ],
];

const CODES = new Map<string, number>([
  ...Object.entries({
    apos: 39,
    quot: 34,
    amp: 38,
    lt: 60,
    gt: 62,
    OElig: 338,
    oelig: 339,
    Scaron: 352,
    scaron: 353,
    Yuml: 376,
    ndash: 8211,
    mdash: 8212,
    lsquo: 8216,
    rsquo: 8217,
    ldquo: 8220,
    rdquo: 8221,
    hellip: 8230,
    prime: 8242,
    euro: 8364,
    larr: 8592,
    rarr: 8594,
  }),
  ...RANGES.flatMap(([first, names]) => names.split(/\s+/).map((name, i) => [name, first + i] as const)),
]);

const ENTITY = /&(?:#(\d{1,7})|#x([\da-f]{1,6})|([a-z][a-z\d]{1,7}));/gi;

/** Replaces entities such as `&uuml;`, `&#252;` and `&#xFC;` by their characters. Unknown entities stay as they are. */
export const decodeEntities = (text: string): string =>
  text.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) => {
    const code = name ? CODES.get(name) : Number(hex ? `0x${hex}` : decimal);
    return code && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  });
