import { sha256 } from "./sha256.ts";

const UNSAFE = /[\p{Cc}/\\%]|^\.(?=\.?$)/gu;
const UNSAFE_ON_WINDOWS = /[:*?"<>|]|[. ]$/g;
/** File systems allow 255 bytes; the rest is room for endings. */
const MAX_BYTES = 200;

function percentEncode(character: string): string {
  return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}

/**
 * Turns a user's name into one path component. Different names give different components.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { safeFileName } from "@camlhmp/io";
 *
 * assert.equal(safeFileName("aac(6')-Ib"), "aac(6')-Ib");
 * assert.equal(safeFileName("../15B/C"), "..%2F15B%2FC");
 * ```
 */
export function safeFileName(name: string): string {
  let safe = name.replace(UNSAFE, percentEncode) || "%";
  if (Deno.build.os === "windows") safe = safe.replace(UNSAFE_ON_WINDOWS, percentEncode);
  if (new TextEncoder().encode(safe).length <= MAX_BYTES) return safe;
  return `${[...safe].slice(0, 40).join("")}%~${sha256(name).slice(0, 16)}`;
}
