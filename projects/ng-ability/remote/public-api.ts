export type { RemoteAnswer, RemoteAnswersOptions, RemoteRequest } from './options';
export { type RemoteAnswers, remoteAnswers } from './remote-answers';
