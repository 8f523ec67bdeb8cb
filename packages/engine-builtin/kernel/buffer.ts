import { heap, type i32, load, memory, store, type usize } from "./builtins.ts";

export function intAt(table: usize, index: i32): i32 {
  return load<i32>(table + (index << 2));
}

export function setInt(table: usize, index: i32, value: i32): void {
  store<i32>(table + (index << 2), value);
}

/** Memory that grows and is reused. Nothing is ever freed. */
export class Buffer {
  address: usize = heap.alloc(0);
  size: usize = 0;
  /** The integers that were pushed. */
  length: i32 = 0;

  /** Makes room for so many bytes, keeps the contents, and gives their address. */
  reserve(bytes: usize): usize {
    if (bytes > this.size) {
      this.size = bytes + (this.size >> 1);
      this.address = heap.realloc(this.address, this.size);
    }
    return this.address;
  }

  /** Like `reserve`, with every byte 0. */
  cleared(bytes: usize): usize {
    memory.fill(this.reserve(bytes), 0, bytes);
    return this.address;
  }

  push(value: i32): void {
    setInt(this.reserve(this.length + 1 << 2), this.length++, value);
  }
}
