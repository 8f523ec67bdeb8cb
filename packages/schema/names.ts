/**
 * The little that is needed of this package once a schema is parsed. It loads neither the YAML
 * parser nor the validator, which worker threads would pay for at every start.
 *
 * @module
 */
export { BLAST_MODES } from "./blast/blast_schema.ts";
export { didYouMean } from "./nearest_name.ts";
