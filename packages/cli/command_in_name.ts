/** The commands that are also executables, called `camlhmp-NAME`. */
export const EXECUTABLE_COMMANDS: readonly string[] = [
  ...["blast", "blast-alleles", "blast-region", "blast-regions", "blast-targets"],
  ...["blast-thresholds", "extract", "hicap", "ktypr", "serocall"],
];

/** The command that an executable's name stands for. `camlhmp-linux-x86_64` stands for none. */
export function commandInName(executable: string): string[] {
  const name = /(?:^|[\\/])camlhmp-([^\\/]+?)(?:\.exe)?$/i.exec(executable)?.[1];
  return EXECUTABLE_COMMANDS.filter((command) => command === name);
}
