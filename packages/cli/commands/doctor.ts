import { VERSION } from "@camlhmp/pipeline/version";
import { examples } from "../flags.ts";
import type { DefineCommand } from "../session.ts";

export const defineDoctor: DefineCommand = (parent, { log }) => {
  const command = parent.command("doctor")
    .description("Say which external tools are there, and which modes need the rest")
    .action(async () => {
      const tools = await (await import("@camlhmp/pipeline/survey-tools")).surveyTools();
      const { printTable } = await import("../print_table.ts");
      log.info(`camlhmp ${VERSION} on Deno ${Deno.version.deno}, ${Deno.build.target}`);
      log.info(
        "The targets, regions and alleles modes need no tool for blastn or tblastn schemas.",
      );
      printTable([
        ["tool", "version", "needed_for"],
        ...tools.map((tool) => [tool.command, tool.version || tool.state, tool.neededFor]),
      ]);
      const lacking = tools.filter(({ state }) => state !== "ok");
      for (const [install, group] of Map.groupBy(lacking, (tool) => tool.install)) {
        log.info(`Install ${group.map((tool) => tool.command).join(", ")} with ${install}`);
      }
    });
  examples(command, "camlhmp doctor");
};
