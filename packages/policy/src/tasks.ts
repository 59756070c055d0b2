/** What a worker can be asked. The page's worker and the server's both answer through `runTask`. */
import { analyse, type Analysis, type AnalysisRequest } from './analyse.ts';
import { impact, type Impact, type ImpactRequest } from './impact.ts';
import { trace, type Trace, type TraceRequest } from './trace.ts';

export interface Requests {
  analyse: AnalysisRequest;
  trace: TraceRequest;
  impact: ImpactRequest;
}

export interface Answers {
  analyse: Analysis;
  trace: Trace;
  impact: Impact;
}

export type TaskName = keyof Requests;

export interface Task<Name extends TaskName = TaskName> {
  name: Name;
  request: Requests[Name];
}

const TASKS: { [Name in TaskName]: (request: Requests[Name]) => Answers[Name] } = { analyse, trace, impact };

export function runTask<Name extends TaskName>({ name, request }: Task<Name>): Answers[Name] {
  return TASKS[name](request);
}
