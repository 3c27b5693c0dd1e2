/** How often a character occurs, without the memory that splitting at it takes. */
export function occurrences(text: string, character: string): number {
  const code = character.charCodeAt(0);
  let count = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) === code) count++;
  return count;
}

/** The line, from 1, of a position or else of the end. */
export function lineAt(text: string, position = text.length): number {
  return occurrences(text.slice(0, position), '\n') + 1;
}
