import { InputError } from '../../models/input-error.js';

export interface ReadOptions {
  /** The name that errors and warnings give the input. */
  readonly file?: string;
  /** Hears of input that is accepted but may not mean what its author intended. */
  readonly onWarning?: (message: string) => void;
}

/** The input being read, as the place that errors and warnings point to. */
export class Source {
  constructor(private readonly options: ReadOptions) {}

  error(reason: string, fix: string, line?: number): InputError {
    return new InputError(reason, fix, { file: this.options.file, line });
  }

  /** Warnings read like errors: place, cause, advice. */
  warn(reason: string, advice: string, line?: number): void {
    this.options.onWarning?.(this.error(reason, advice, line).message);
  }
}
