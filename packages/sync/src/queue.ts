/** An item's place in a queue. */
export interface Link<T> {
  readonly item: T;
  previous: Link<T> | undefined;
  next: Link<T> | undefined;
}

/** A first-in, first-out queue that an item can also leave from the middle, all in constant time. */
export class Queue<T> {
  size = 0;
  private first: Link<T> | undefined = undefined;
  private last: Link<T> | undefined = undefined;

  push(item: T): Link<T> {
    const link: Link<T> = { item, previous: this.last, next: undefined };
    if (this.last) this.last.next = link;
    else this.first = link;
    this.last = link;
    this.size++;
    return link;
  }

  /** Takes the oldest item. The queue must not be empty. */
  shift(): T {
    const link = this.first as Link<T>;
    this.remove(link);
    return link.item;
  }

  /** Takes out an item that is still in the queue. */
  remove(link: Link<T>): void {
    const { previous, next } = link;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    link.previous = link.next = undefined;
    this.size--;
  }

  toArray(): T[] {
    const items: T[] = [];
    for (let link = this.first; link; link = link.next) items.push(link.item);
    return items;
  }
}
