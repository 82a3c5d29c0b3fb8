import type { Language } from '../../src/runner/types.ts';
import type { Tool } from './use-workbench.ts';

const TOOLS: Tool[] = [
  {
    label: 'Trace',
    testLabel: 'Trace this input',
    languages: ['cpp'],
    load: async () => (await import('../trace/TracePanel.tsx')).TracePanel,
  },
];

export const toolsFor = (language: Language): Tool[] =>
  TOOLS.filter((tool) => tool.languages.includes(language));
