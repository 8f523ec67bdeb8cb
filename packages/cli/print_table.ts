import { formatTable, type Rows } from "@camlhmp/io/format-table";
import { alignTable } from "./align_table.ts";
import { print } from "./terminal.ts";

/** Prints rows to standard output: aligned on a terminal, and TSV otherwise. */
export function printTable(rows: Rows): void {
  print(Deno.stdout.isTerminal() ? alignTable(rows) : formatTable(rows));
}
