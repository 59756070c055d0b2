/** The guide names these four calls and no source shows them, so their form is inferred. */
import type { Account } from '../estate.ts';
import { anyText, conform, group, many, required, type Grammar } from '../grammar.ts';
import { bodyOf, NO_CONTENT, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { all, node, textAt, type Node } from '../xml.ts';
import { accountAt, hintsOf, isLocal, USERS } from './account-store.ts';

const HINT = 'passwordHintQuestionAnswer';

function profileFrom(request: Request, more: Grammar = {}): { body: Node; answers: Map<string, string> } {
  const body = bodyOf(request, 'securityProfile');
  conform(body, { [HINT]: required(many(group({ question: required(anyText), answer: required(anyText) }))), ...more });
  const answers = new Map(
    all(body, HINT).map((hint) => [textAt(hint, 'question') ?? '', textAt(hint, 'answer') ?? '']),
  );
  return { body, answers };
}

function questionsOf(account: Account): Response {
  return ok(node('securityProfile', { [HINT]: [...hintsOf(account).keys()].map((question) => ({ question })) }));
}

export const profileRoutes: Route[] = [
  route(`GET ${USERS}/securityprofile`, 'read', ({ account }) => questionsOf(account)),
  route(`GET ${USERS}/passwordhint/{userId}`, 'read', (request) => questionsOf(accountAt(request))),

  route(`PUT ${USERS}/securityprofile`, 'enterprise', (request) => {
    if (!isLocal(request.account)) throw invalid('Only a local user has a security profile.');
    const { answers } = profileFrom(request);
    const hints = hintsOf(request.account);
    hints.clear();
    for (const [question, answer] of answers) hints.set(question, answer);
    return NO_CONTENT;
  }),

  route(`PUT ${USERS}/passwordhint/{userId}`, 'enterprise', (request) => {
    const account = accountAt(request);
    const { body, answers } = profileFrom(request, { newPassword: required(anyText) });
    const hints = [...hintsOf(account)];
    if (hints.length === 0) throw invalid(`${account.userId} has no security profile.`);
    if (hints.some(([question, answer]) => answers.get(question) !== answer)) throw invalid('An answer is wrong.');
    account.password = textAt(body, 'newPassword') ?? '';
    return NO_CONTENT;
  }),
];
