/**
 * For those who write schemas: start one, check it, test it, describe it and pack it.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * import { checkSchema } from "@camlhmp/pipeline/workbench";
 *
 * assert.deepEqual((await checkSchema("examples/sccmec")).problems, []);
 * ```
 *
 * @module
 */
export { checkSchema, type SchemaCheck } from "./check_schema.ts";
export { describeSchema } from "./describe_schema.ts";
export { type InitOptions, initSchema } from "./init_schema.ts";
export { type PackedSchema, packSchema, withUnpackedSchema } from "./packed_schema.ts";
export { type Concordance, testSchema, type TestSchemaOptions } from "./test_schema.ts";
