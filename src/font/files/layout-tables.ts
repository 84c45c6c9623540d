// Writes GSUB and GDEF back from the form that opentype.js parses them into. Each function here
// lists the fields of one table of the OpenType specification, in order.

/** A 16-bit value, or an offset to another table, which is null when that is undefined. */
type Field = number | Table | undefined;
type Table = readonly Field[];
type List<Item> = readonly (Item | undefined)[];

interface GlyphSet {
  glyphs?: number[];
  startGlyph?: number;
  classes?: number[];
  ranges?: { start: number; end: number; index?: number; classId?: number }[];
}
interface Rule {
  backtrack?: number[];
  input?: number[];
  classes?: number[];
  lookahead?: number[];
  lookupRecords: { sequenceIndex: number; lookupListIndex: number }[];
}
type Subtable = Rule &
  Record<'substFormat' | 'deltaGlyphId' | 'lookupType', number> &
  Record<'substitute' | 'substitutes', number[]> &
  Record<'sequences' | 'alternateSets', List<number[]>> &
  Record<'coverage' | 'classDef' | `${'backtrack' | 'input' | 'lookahead'}ClassDef`, GlyphSet> &
  Record<'coverages' | `${'backtrack' | 'input' | 'lookahead'}Coverage`, GlyphSet[]> &
  Record<'ruleSets' | 'classSets' | 'chainRuleSets' | 'chainClassSet', List<Rule[]>> & {
    ligatureSets: List<{ ligGlyph: number; components: number[] }[]>;
    extension: Subtable;
  };
interface Language {
  reqFeatureIndex: number;
  featureIndexes: number[];
}
interface Gsub {
  scripts: {
    tag: string;
    script: { defaultLangSys?: Language; langSysRecords: { tag: string; langSys: Language }[] };
  }[];
  features: { tag: string; feature: { lookupListIndexes: number[] } }[];
  lookups: {
    lookupType: number;
    lookupFlag: number;
    markFilteringSet?: number;
    subtables: Subtable[];
  }[];
}
export interface ParsedTables {
  gsub?: Gsub;
  gdef?: { classDef?: GlyphSet; markAttachClassDef?: GlyphSet; markGlyphSets?: GlyphSet[] };
}

const EXTENSION = 7;
const USES_MARK_SET = 0x10;

export function writeLayoutTables({ gsub, gdef }: ParsedTables): [string, Uint8Array][] {
  const tables: [string, number[]][] = [];
  if (gsub) tables.push(['GSUB', writeGsub(gsub)]);
  if (gdef) {
    // opentype.js misreads the offsets of mark sets, so a lookup that has one ignores no marks.
    const fields = [1, 0, classes(gdef.classDef), 0, 0, classes(gdef.markAttachClassDef)];
    tables.push(['GDEF', write(fields)]);
  }
  return tables.map(([name, words]) => [
    name,
    Uint8Array.from({ length: words.length * 2 }, (_, i) => words[i >> 1]! >> (i % 2 ? 0 : 8)),
  ]);
}

/** A table's words, followed by those of the tables it points to. Equal ones are shared. */
function write(table: Table): number[] {
  const words = table.map((field) => (typeof field === 'number' ? field : 0));
  const offsets = new Map<string, number>();
  table.forEach((field, i) => {
    if (typeof field !== 'object') return;
    const child = write(field);
    const key = child.join();
    if (!offsets.has(key)) {
      offsets.set(key, words.length * 2);
      for (const word of child) words.push(word);
    }
    words[i] = offsets.get(key)!;
    if (words[i] > 0xffff)
      throw new Error('its substitutions are too large. Load its file instead');
  });
  return words;
}

const counted = (fields: Table): Table => [fields.length, ...fields];
const each = <Item>(items: List<Item>, fields: (item: Item) => Table) =>
  counted(items.map((item) => item && fields(item)));
const tagged = <Item extends { tag: string }>(items: Item[], fields: (item: Item) => Table) => [
  items.length,
  ...items.flatMap((item) => [
    ...[0, 2].map((at) => (item.tag.charCodeAt(at) << 8) | item.tag.charCodeAt(at + 1)),
    fields(item),
  ]),
];

function ranges({ ranges = [] }: GlyphSet): Table {
  const records = ranges.flatMap(({ start, end, index, classId }) => [
    start,
    end,
    index ?? classId,
  ]);
  return [2, ranges.length, ...records];
}
const coverage = (set: GlyphSet): Table => (set.glyphs ? [1, ...counted(set.glyphs)] : ranges(set));
const classes = (set: GlyphSet | undefined) =>
  set && (set.classes ? [1, set.startGlyph, ...counted(set.classes)] : ranges(set));
const language = (it: Language): Table => [0, it.reqFeatureIndex, ...counted(it.featureIndexes)];

const actions = ({ lookupRecords }: Rule) =>
  lookupRecords.flatMap((record) => [record.sequenceIndex, record.lookupListIndex]);

function rule(it: Rule): Table {
  const input = it.input ?? it.classes ?? [];
  const count = it.lookupRecords.length;
  if (!it.backtrack) return [input.length + 1, count, ...input, ...actions(it)];
  const context = [...counted(it.backtrack), input.length + 1, ...input, ...counted(it.lookahead!)];
  return [...context, count, ...actions(it)];
}
const ruleSets = (sets: List<Rule[]>) => each(sets, (rules) => each(rules, rule));

/** The fields after the format and, but for format 3, the coverage. By lookup type and format. */
const SUBTABLES: Record<string, (it: Subtable) => Table> = {
  '1.1': (it) => [it.deltaGlyphId],
  '1.2': (it) => counted(it.substitute),
  '2.1': (it) => each(it.sequences, counted),
  '3.1': (it) => each(it.alternateSets, counted),
  '4.1': (it) =>
    each(it.ligatureSets, (set) =>
      each(set, ({ ligGlyph, components }) => [ligGlyph, components.length + 1, ...components]),
    ),
  '5.1': (it) => ruleSets(it.ruleSets),
  '5.2': (it) => [classes(it.classDef), ...ruleSets(it.classSets)],
  '5.3': (it) => [
    it.coverages.length,
    it.lookupRecords.length,
    ...it.coverages.map(coverage),
    ...actions(it),
  ],
  '6.1': (it) => ruleSets(it.chainRuleSets),
  '6.2': (it) => [
    ...[it.backtrackClassDef, it.inputClassDef, it.lookaheadClassDef].map(classes),
    ...ruleSets(it.chainClassSet),
  ],
  '6.3': (it) => [
    ...[it.backtrackCoverage, it.inputCoverage, it.lookaheadCoverage].flatMap((sets) =>
      each(sets, coverage),
    ),
    it.lookupRecords.length,
    ...actions(it),
  ],
  '8.1': (it) => [
    ...[it.backtrackCoverage, it.lookaheadCoverage].flatMap((sets) => each(sets, coverage)),
    ...counted(it.substitutes),
  ],
};

/** Every subtable goes at the end, behind an extension, whose offset has 32 bits. */
function writeGsub({ scripts, features, lookups }: Gsub): number[] {
  const head = write([
    1,
    0,
    tagged(scripts, ({ script }) => [
      script.defaultLangSys && language(script.defaultLangSys),
      ...tagged(script.langSysRecords, ({ langSys }) => language(langSys)),
    ]),
    tagged(features, ({ feature }) => [0, ...counted(feature.lookupListIndexes)]),
    [],
  ]);
  const list = head.length;
  const words = [...head, lookups.length, ...lookups.map(() => 0)];
  const pending: { extension: number; body: number[] }[] = [];
  lookups.forEach(({ lookupType, lookupFlag, subtables }, index) => {
    words[list + 1 + index] = 2 * (words.length - list);
    const offsets = subtables.map((_, i) => 2 * (3 + subtables.length + 4 * i));
    words.push(EXTENSION, lookupFlag & ~USES_MARK_SET, subtables.length, ...offsets);
    for (const outer of subtables) {
      const [type, it] =
        lookupType === EXTENSION ? [outer.lookupType, outer.extension] : [lookupType, outer];
      const opening = it.substFormat === 3 ? [3] : [it.substFormat, coverage(it.coverage)];
      const body = write([...opening, ...SUBTABLES[`${type}.${it.substFormat}`]!(it)]);
      pending.push({ extension: words.length, body });
      words.push(1, type, 0, 0);
    }
  });
  for (const { extension, body } of pending) {
    const offset = 2 * (words.length - extension);
    words[extension + 2] = offset >>> 16;
    words[extension + 3] = offset & 0xffff;
    for (const word of body) words.push(word);
  }
  return words;
}
