const SIZE = 4;
const Flag = { On: 16, Off: 32 } as const;
const COPIES = Symbol.for('shrunk.copies');

interface Plain {
  shortData: number;
}

class Strings {
  keptByString = 1;
  keptByList = 2;
  keptTemplateWidth = 3;
}

class Listed {
  keptByKeys = 1;

  get shortGetter(): number {
    return this.keptByKeys;
  }
}

class Marked {
  declare shortMarked: number;
}
Object.defineProperty(Marked.prototype as object, /* @__KEY__ */ 'shortMarked', { value: 1 });

class Looped {
  keptByLoop = 1;
}

class Indexed {
  keptByIndex = 1;
}

class Shared {
  keptForCopies = 1;
}

const read = (object: object, key: string): unknown => Reflect.get(object, key);
const keysOfAny = (object: object) => Object.keys(object);
const keysOfGeneric = <Type extends object>(object: Type) => Object.keys(object) as (keyof Type)[];

function byStrings(): unknown[] {
  const strings = new Strings();
  const keys = ['keptByString', ...'keptByList none'.split(' '), `${'keptTemplate'.trim()}Width`];
  const direct = strings.keptByString + strings.keptByList + strings.keptTemplateWidth;
  return [direct, keys.map((key) => read(strings, key)), new Marked().shortMarked, `s${direct}`];
}

function byKeys(key: keyof Indexed): unknown[] {
  const [listed, looped, indexed] = [new Listed(), new Looped(), new Indexed()];
  const found: unknown[] = [Object.keys(listed), indexed[key]];
  for (const name in looped) found.push(name);
  return [found, listed.shortGetter, looped.keptByLoop, indexed.keptByIndex];
}

function untyped(): unknown[] {
  const opaque: { keptAsObject: number } = { keptAsObject: 1 };
  const generic: { keptAsGeneric: number } = { keptAsGeneric: 2 };
  const own: { keptFromJson: number } = { keptFromJson: 3 };
  const parsed = JSON.parse('{ "keptFromJson": 4 }') as typeof own;
  const member: { keptInTable: number; keptExport: number } = { keptInTable: 5, keptExport: 6 };
  const table = { keptInTable: 7 };
  return [
    [keysOfAny(opaque), keysOfGeneric(generic), Object.values(table).length],
    [opaque.keptAsObject, generic.keptAsGeneric, own.keptFromJson, parsed.keptFromJson],
    [member.keptInTable, member.keptExport],
  ];
}

export class Inner {
  readonly shortField: Plain;
  shortUnset: number | undefined;
  /** The DOM has the first, and only Lit's code has the second. */
  readonly tabIndex = 1;
  readonly _$AL = 2;

  constructor(readonly shortParameter = SIZE) {
    this.shortField = { shortData: Flag.On | Flag.Off };
  }

  async shortMethod(): Promise<unknown[]> {
    const copies = ((globalThis as { [COPIES]?: Shared[] })[COPIES] ??= [new Shared()]);
    const { shortData } = this.shortField;
    return [
      [shortData, this.shortParameter, this.shortUnset, this.tabIndex, this._$AL, { SIZE }],
      [copies[0]!.keptForCopies, (await import('./late.js')).keptExport],
      [byStrings(), byKeys(atob('a2VwdEJ5SW5kZXg=') as keyof Indexed), untyped()],
    ];
  }
}
