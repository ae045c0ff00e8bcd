/** One socket's life. When it ends, the sender makes another. */
export interface Link {
  /** Whether `send` may be called now. */
  readonly ready: boolean;
  /** How many messages were given to `send` and are not yet with the operating system. */
  readonly pending: number;
  send(messages: Buffer[]): void;
  /** Closes in good order, once nothing is pending. `onEnd` follows. */
  end(): void;
  /** Closes at once. No event follows. */
  destroy(): void;
}

/** Neither is called while a method of the link is on the stack. */
export interface LinkEvents {
  /** The link has become ready, or `pending` has fallen. */
  onProgress(): void;
  onEnd(ending: Ending): void;
}

export interface Ending {
  /** Left out if the link closed in good order. */
  readonly error?: Error | undefined;
  /** Messages that may not have arrived, oldest first. */
  readonly unsent: Buffer[];
  /** How many messages are known to be gone. */
  readonly lost: number;
}
