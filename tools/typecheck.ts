// npm run typecheck: the packages' source, then the tools and examples, which need the packages' declarations.
import { bin, node } from './lib/shell.ts';

export default function typecheck(): void {
  node([bin('typescript', 'tsc'), '--build']);
  node([bin('typescript', 'tsc'), '--project', 'tools']);
}
