/**
 * Python camlhmp's commands as functions, with its files and its strict answers.
 *
 * @module
 */
export { loadSchema } from "../load_schema.ts";
export {
  findThresholds,
  type FindThresholdsOptions,
  type ThresholdGrid,
  type ThresholdReport,
} from "./find_thresholds.ts";
export { typeToFiles, type TypeToFilesOptions } from "./type_to_files.ts";
