export interface InputPlace {
  readonly file?: string;
  readonly line?: number;
}

/** A fault in what the user supplied. The message reads `file:line: what is wrong. How to fix it.` */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly file?: string;
  readonly line?: number;

  constructor(
    /** What is wrong, with the offending value. */
    readonly reason: string,
    /** What to do about it. */
    readonly fix: string,
    place: InputPlace = {},
  ) {
    const where = [place.file, place.line].filter((part) => part !== undefined).join(':');
    super(`${where && `${place.file === undefined ? 'line ' : ''}${where}: `}${reason}. ${fix}.`);
    this.file = place.file;
    this.line = place.line;
  }
}
