import { propose } from '../../api/applying';
import { loadStack, type StackOptions } from '../../api/stack';
import { assertNoErrors, IronplanError } from '../../model/diagnostic';
import { planStack } from '../../plane/planning';
import { sarifLines } from '../../report/sarif';
import { defineCommand, detailedExitOption, differenceStatus, envOption } from '../command';
import { outOption, printPlan, savePlan } from '../review';

interface Flags extends StackOptions {
  readonly out?: string;
  readonly detailedExitcode?: boolean;
}

export const plan = defineCommand<Flags>({
  usage: 'plan <stack>',
  summary: 'show, and optionally save, the changes that apply would make',
  example: 'plan payroll.yaml --env prod --out payroll.plan',
  options: [envOption, outOption, detailedExitOption],
  formats: ['markdown', 'html', 'sarif'],
  async run(invocation) {
    const { args, flags, output, plane, preferSystem } = invocation;
    const [location = ''] = args;
    let stack: string | null = null;
    try {
      const { source, ownSystem } = await loadStack(location, flags);
      stack = source.name;
      preferSystem(ownSystem);
      const {
        plan: planned,
        report,
        gate,
      } = await propose(await plane(), (snapshot) => planStack(snapshot, source), {
        brief: output.format === 'text',
      });
      assertNoErrors(planned.diagnostics);
      if (flags.out !== undefined) savePlan(invocation, planned, flags.out, gate);
      output.diagnostics(report.diagnostics);
      if (output.format !== 'sarif') printPlan(output, report);
      else output.result(report, () => sarifLines(report, location, planned.sourceOf));
      return differenceStatus(flags, planned.changes.length);
    } catch (error) {
      // Scripts and pull requests get a refusal in the same shape as a plan.
      if (error instanceof IronplanError && output.format !== 'text') {
        const refused = { stack, diagnostics: error.diagnostics };
        if (output.format === 'sarif') output.result(refused, () => sarifLines(refused, location));
        else printPlan(output, { ...refused, digest: '', changes: [], access: [], impact: [] });
      }
      throw error;
    }
  },
});
