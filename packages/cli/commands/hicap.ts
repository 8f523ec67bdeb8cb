import type { DefineCommand } from "../session.ts";

export const defineHicap: DefineCommand = () => {};

export const defineImportHicap: DefineCommand = () => {};
