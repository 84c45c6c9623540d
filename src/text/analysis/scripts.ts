// The scripts of Unicode 17, by ISO 15924 code. Which one a character has is the platform's data.

/** Punctuation, digits, symbols and marks, which take the script of the text around them. */
export const COMMON = 0;
export const LATIN = 1;

/** Indexed by the numbers that stand for scripts. The most used come first. */
export const SCRIPT_CODES = `Zyyy
  Latn Hani Hira Kana Hang Cyrl Grek Arab Hebr Deva Thai Adlm Aghb Ahom Armi Armn Avst Bali
  Bamu Bass Batk Beng Berf Bhks Bopo Brah Brai Bugi Buhd Cakm Cans Cari Cham Cher Chrs Copt
  Cpmn Cprt Diak Dogr Dsrt Dupl Egyp Elba Elym Ethi Gara Geor Glag Gong Gonm Goth Gran Gujr
  Gukh Guru Hano Hatr Hluw Hmng Hmnp Hung Ital Java Kali Kawi Khar Khmr Khoj Kits Knda Krai
  Kthi Lana Laoo Lepc Limb Lina Linb Lisu Lyci Lydi Mahj Maka Mand Mani Marc Medf Mend Merc
  Mero Mlym Modi Mong Mroo Mtei Mult Mymr Nagm Nand Narb Nbat Newa Nkoo Nshu Ogam Olck Onao
  Orkh Orya Osge Osma Ougr Palm Pauc Perm Phag Phli Phlp Phnx Plrd Prti Rjng Rohg Runr Samr
  Sarb Saur Sgnw Shaw Shrd Sidd Sidt Sind Sinh Sogd Sogo Sora Soyo Sund Sunu Sylo Syrc Tagb
  Takr Tale Talu Taml Tang Tavt Tayo Telu Tfng Tglg Thaa Tibt Tirh Tnsa Todr Tols Toto Tutg
  Ugar Vaii Vith Wara Wcho Xpeo Xsux Yezi Yiii Zanb`.split(/\s+/);

const scriptSet = (codes: string) =>
  new Set(codes.split(' ').map((code) => SCRIPT_CODES.indexOf(code)));

/** Scripts whose letters join, which spacing would tear apart (CSS Text 3 §7.2.1). */
export const CURSIVE = scriptSet('Arab Adlm Mand Mani Mong Nkoo Ougr Phag Phlp Rohg Sogd Syrc');

/** Scripts written without spaces, whose words only a dictionary can find (UAX #14, class SA). */
export const NEEDS_DICTIONARY = scriptSet('Thai Laoo Khmr Mymr');

/** Scripts that justification may spread between any two characters. */
export const IDEOGRAPHIC = scriptSet('Hani Kana Bopo Yiii');

/** Scripts in which a grapheme looks the same whatever stands next to it. */
export const CONTEXT_FREE = scriptSet('Zyyy Latn Cyrl Grek Hani Kana Hang Bopo Yiii');

const HIRAGANA = SCRIPT_CODES.indexOf('Hira');
const KATAKANA = SCRIPT_CODES.indexOf('Kana');
const patterns: RegExp[] = [];

function patternFor(script: number): RegExp {
  try {
    return new RegExp(`\\p{sc=${SCRIPT_CODES[script]!}}`, 'u');
  } catch {
    // The script is newer than this platform.
    return /(?!)/;
  }
}

export function findScript(character: string): number {
  if (/[\p{sc=Zyyy}\p{sc=Zinh}\p{Cn}\p{Co}\p{Cs}]/u.test(character)) return COMMON;
  for (let script = 1; script < SCRIPT_CODES.length; script++) {
    if ((patterns[script] ??= patternFor(script)).test(character)) {
      // OpenType has one tag for both kinds of kana.
      return script === HIRAGANA ? KATAKANA : script;
    }
  }
  return COMMON;
}
