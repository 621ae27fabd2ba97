/** Letters that Unicode does not split into a plain letter and an accent. */
const LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ħ: 'h',
  ə: 'e',
};
const SHORT_FORMS = new Map([
  ['saint', 'st'],
  ['sankt', 'st'],
  ['sainte', 'ste'],
  ['mount', 'mt'],
  ['fort', 'ft'],
]);

/** Text without case, accents or apostrophes. */
export function foldLetters(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{M}\p{Lm}'‘’`]/gu, '')
    .replace(/[^ -~]/g, (letter) => LETTERS[letter] ?? letter);
}

/** A name's words without case, accents or punctuation, so that "Saint-Étienne" meets "st etienne". */
export function foldName(name: string): string {
  return foldLetters(name)
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean)
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .join(' ');
}
