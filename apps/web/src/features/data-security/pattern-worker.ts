import { runTrial, type Trial } from './pattern-trial.ts';

addEventListener('message', ({ data }: MessageEvent<Trial>) => {
  postMessage('started');
  postMessage(runTrial(data));
});
