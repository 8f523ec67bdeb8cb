import type { DefineCommand } from "../session.ts";

export const defineKtypr: DefineCommand = () => {};

export const defineImportKtypr: DefineCommand = () => {};
