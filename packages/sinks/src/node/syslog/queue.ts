/** The messages that wait for a link, oldest first. */
export class MessageQueue {
  private messages: Buffer[] = [];
  bytes = 0;

  get length(): number {
    return this.messages.length;
  }

  add(message: Buffer): void {
    this.messages.push(message);
    this.bytes += message.length;
  }

  /** Removes messages from the front, until they make up `size` bytes or there are no more. */
  take(size: number): Buffer[] {
    let count = 0;
    const rest = Math.max(this.bytes - size, 0);
    while (this.bytes > rest) this.bytes -= (this.messages[count++] as Buffer).length;
    return this.messages.splice(0, count);
  }

  putBack(messages: Buffer[]): void {
    this.messages = messages.concat(this.messages);
    for (const message of messages) this.bytes += message.length;
  }
}
