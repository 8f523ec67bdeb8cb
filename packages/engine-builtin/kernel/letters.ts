import { clz, ctz, type i32, i8x16, load, type u8, type usize, type v128 } from "./builtins.ts";

/** Every sequence has this many bytes on each side that match nothing, so that runs end there. */
export const PADDING: i32 = 16;
/** In a query, a letter that matches nothing. A subject is padded with 0. */
export const MASKED: u8 = 1;

/** Two bits for each of four bases, the first highest. An unclear base passes for some base. */
export function fourCodesAt(address: usize): i32 {
  return (load<i32>(address) >> 1 & 0x03030303) * 0x40100401 >>> 24;
}

/** A bit for each of 16 pairs of letters that differ, the first lowest. */
export function mismatchesAt(query: usize, subject: usize): i32 {
  return i8x16.bitmask(i8x16.eq(load<v128>(query), load<v128>(subject))) ^ 0xffff;
}

/** The matches in a row from two addresses on, or with `direction` -1, just before them. */
export function matchRun(query: usize, subject: usize, direction: i32): i32 {
  const back = direction < 0 ? 16 : 0;
  let run = 0;
  let mismatches = mismatchesAt(query - back, subject - back);
  while (mismatches === 0) {
    run += 16;
    mismatches = mismatchesAt(query + direction * run - back, subject + direction * run - back);
  }
  return run + (direction < 0 ? clz(mismatches) - 16 : ctz(mismatches));
}
