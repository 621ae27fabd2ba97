import { LRUCache } from 'lru-cache';
import type { Posts } from './bilinear.ts';
import { BLOCK_POSTS } from './block-size.ts';

const sizeCalculation = (array: Posts): number => array.byteLength + 100;

/** The memory that all the layers of one terrain share. A block is good until the next one is loaded. */
export class GroundCache {
  readonly blocks: LRUCache<number, Posts>;
  /** Kept apart from the blocks, so that a zoomed-out map outlives the posts that it was made from. */
  readonly pyramids: LRUCache<number, Posts>;
  /** Rises whenever a block is dropped, so that a layer knows to let go of the one that it holds. */
  evictions = 0;
  #spare: Int16Array | undefined;

  constructor(maxBytes: number) {
    this.pyramids = new LRUCache({ maxSize: Math.ceil(maxBytes * 0.2), sizeCalculation });
    this.blocks = new LRUCache({
      maxSize: Math.ceil(maxBytes * 0.8),
      sizeCalculation,
      dispose: (posts) => {
        this.evictions++;
        if (posts instanceof Int16Array) this.#spare = posts;
      },
    });
  }

  /** Memory for a block: a dropped block's where there is one, since touching fresh memory is slow. */
  blankBlock(): Int16Array {
    const blank = this.#spare ?? new Int16Array(BLOCK_POSTS ** 2);
    this.#spare = undefined;
    return blank;
  }
}
