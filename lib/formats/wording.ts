import { distance } from 'fastest-levenshtein';

const LONGEST_QUOTE = 60;
const LONGEST_LIST = 30;

/** Text from a file, shortened and with its control characters spelled out so that no terminal acts on them. */
export function printable(text: string, longest = LONGEST_QUOTE): string {
  const shown = text.length > longest ? `${text.slice(0, longest)}...` : text;
  return shown.replace(/[\p{Cc}\p{Cf}]/gu, (char) => `\\u${char.codePointAt(0)?.toString(16).padStart(4, '0')}`);
}

export function quote(text: string): string {
  return `"${printable(text)}"`;
}

function listOf(names: Iterable<string>): string {
  const all = [...new Set(names)];
  const shown = all.slice(0, LONGEST_LIST).map((name) => printable(name));
  return shown.join(', ') + (all.length > LONGEST_LIST ? ', ...' : '');
}

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let fewestEdits = Math.min(3, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    // Each character of difference in length is an edit, which spares comparing long texts.
    if (Math.abs(word.length - candidate.length) >= fewestEdits) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < fewestEdits) [best, fewestEdits] = [candidate, edits];
  }
  return best;
}

/** The fix for a word that is not among the candidates. */
export function suggestion(word: string, candidates: readonly string[], whenNone = 'Remove it'): string {
  if (candidates.length === 0) return whenNone;
  const near = closest(word, candidates);
  const choice = `${candidates.length > 1 ? 'one of ' : ''}${listOf(candidates)}`;
  return near === undefined ? `Use ${choice}` : didYouMean(near);
}

export function didYouMean(word: string): string {
  return `Did you mean ${quote(word)}? Correct the spelling`;
}
