import type { DefineCommand } from "../session.ts";

export const defineSerocall: DefineCommand = () => {};

export const defineImportSerocall: DefineCommand = () => {};
