/**
 * The parts of AssemblyScript that the kernel uses, declared so that Deno can check, lint and format
 * it. The build drops the imports of this file, since the compiler has these names built in.
 *
 * @module
 */
export type u8 = number;
export type i32 = number;
export type u64 = number;
export type f64 = number;
export type usize = number;
export type v128 = unknown;

export declare function i32(value: number | boolean): i32;
export declare function f64(value: number): f64;
export declare function min(a: i32, b: i32): i32;
export declare function max(a: number, b: number): number;
/** The zero bits that lead, and that trail. */
export declare function clz(bits: i32): i32;
export declare function ctz(bits: i32): i32;

export declare function load<T>(address: usize): T;
export declare function store<T>(address: usize, value: T): void;
export declare const heap: {
  alloc(size: usize): usize;
  realloc(address: usize, size: usize): usize;
};
export declare const memory: {
  /** Sets aside zeroed bytes when the kernel is built. */
  data(size: i32): usize;
  fill(address: usize, byte: u8, size: usize): void;
  copy(to: usize, from: usize, size: usize): void;
};
export declare const i8x16: { eq(a: v128, b: v128): v128; bitmask(lanes: v128): i32 };
