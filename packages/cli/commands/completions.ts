import { Argument, type Command } from "commander";
import { EXECUTABLE_COMMANDS } from "../command_in_name.ts";
import { examples } from "../flags.ts";
import type { DefineCommand } from "../session.ts";
import { print } from "../terminal.ts";

/** Every command, with the words that lead to it. */
function* walk(command: Command, path: string): Generator<readonly [string, Command]> {
  for (const child of command.commands) yield* walk(child, `${path} ${child.name()}`);
  yield [path, command];
}

/** The branches of a shell `case` on `WORDS SO FAR`, each of which sets `offer` to what may follow. */
function branches(program: Command): string {
  const lines = [...walk(program, "camlhmp")].flatMap(([path, command]) => {
    const options = command.createHelp().visibleOptions(command);
    const values = options.filter(({ required }) => required).map(({ short, long, argChoices }) => {
      const patterns = [short, long].filter(Boolean).map((flag) => `'${path} '*'${flag} '`);
      return `${patterns.join("|")}) offer='${argChoices?.join(" ") ?? ""}' ;;`;
    });
    const words = [
      ...command.commands.map((child) => child.name()),
      ...command.registeredArguments.flatMap(({ argChoices }) => argChoices ?? []),
    ];
    const flags = options.map(({ long, short }) => long ?? short).join(" ");
    const rest = `'${path} '*) offer='${words.join(" ")}' flags='${flags}' ;;`;
    return [...values, rest];
  });
  return lines.map((line) => `    ${line}`).join("\n");
}

/** Both shells share the choice of words; `line` is what has been typed, less the current word. */
function chooseWords(program: Command): string {
  return `  local offer='' flags=''
  case \${line/#camlhmp-/camlhmp } in
${branches(program)}
  esac
  [[ $word == -* && -n $flags ]] && offer=$flags`;
}

const SCRIPTS: Readonly<Record<string, (choose: string, names: string) => string>> = {
  bash: (choose, names) =>
    `_camlhmp() {
  local word=\${COMP_WORDS[COMP_CWORD]} line="\${COMP_WORDS[0]##*/} " before
  for before in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do line+="$before "; done
${choose}
  COMPREPLY=($(compgen -W "$offer" -- "$word"))
}
complete -o default -F _camlhmp ${names}
`,
  zsh: (choose, names) =>
    `#compdef ${names}
_camlhmp() {
  local word=\${words[CURRENT]} line="\${words[1]:t} " before
  for before in \${words[2,CURRENT-1]}; do line+="$before "; done
${choose}
  if [[ -n $offer ]]; then compadd -- \${=offer}; else _files; fi
}
if [[ \${funcstack[1]} == _camlhmp ]]; then _camlhmp "$@"; else compdef _camlhmp ${names}; fi
`,
};

export const defineCompletions: DefineCommand = (parent) => {
  const command = parent.command("completions")
    .description("Print the script that completes commands and flags")
    .addArgument(new Argument("<shell>").choices(Object.keys(SCRIPTS)))
    .action((shell: string) => {
      const names = ["camlhmp", ...EXECUTABLE_COMMANDS.map((name) => `camlhmp-${name}`)];
      print(SCRIPTS[shell]!(chooseWords(parent), names.join(" ")));
    });
  examples(command, 'eval "$(camlhmp completions bash)"', 'eval "$(camlhmp completions zsh)"');
};
